package sheaf.text;

import java.util.Locale;

/** Changes the case of letters, in the same way in every language. */
public final class Casing {
    /** The JDK takes quadratic time over letters that change length, such as ß, so long text is changed in pieces. */
    private static final int PIECE = 256;

    private Casing() {}

    public static String upper(String text) {
        return change(text, true);
    }

    public static String lower(String text) {
        return change(text.indexOf('Σ') < 0 ? text : lowerSigmas(text), false);
    }

    /** The first character in upper case and the rest in lower. */
    public static String capitalize(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + lower(text.substring(Character.charCount(first)));
    }

    /** Each word capitalized. Unlike Python's, it keeps "it's" and "3rd" as one word. */
    public static String title(String text) {
        var titled = new StringBuilder(text.length());
        int start = 0;
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            boolean inner = i > start && (c == '\'' || c == '’' || Character.getType(c) == Character.NON_SPACING_MARK);
            i += Character.charCount(c);
            if (i == text.length() || !(Character.isLetterOrDigit(c) || inner)) {
                titled.append(capitalize(text.substring(start, i)));
                start = i;
            }
        }
        return titled.toString();
    }

    public static String swap(String text) {
        var swapped = new StringBuilder(text.length());
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(letter ->
                        swapped.append(Character.isUpperCase(letter.codePointAt(0)) ? lower(letter) : upper(letter)));
        return swapped.toString();
    }

    private static String change(String text, boolean upper) {
        if (text.length() <= 2 * PIECE) {
            return upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
        }
        int middle = text.length() / 2;
        int cut = Character.isLowSurrogate(text.charAt(middle)) ? middle + 1 : middle;
        return change(text.substring(0, cut), upper) + change(text.substring(cut), upper);
    }

    /** Sigma has its own form at the end of a word. The JDK knows that too, but searches the text anew for each. */
    private static String lowerSigmas(String text) {
        var lowered = new StringBuilder(text);
        for (int i = text.indexOf('Σ'); i >= 0; i = text.indexOf('Σ', i + 1)) {
            boolean afterLetter = i > 0 && Character.isLetter(text.charAt(i - 1));
            boolean beforeLetter = i + 1 < text.length() && Character.isLetter(text.charAt(i + 1));
            lowered.setCharAt(i, afterLetter && !beforeLetter ? 'ς' : 'σ');
        }
        return lowered.toString();
    }
}
