package sheaf.expression;

import java.util.Locale;

/** Changes the case of letters, in the same way in every language. */
final class Casing {
    private Casing() {}

    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The first character in upper case and the rest in lower. */
    static String capitalize(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + lower(text.substring(Character.charCount(first)));
    }

    /** Each word capitalized. Unlike Python's, it keeps "it's" and "3rd" as one word. */
    static String title(String text) {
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

    static String swap(String text) {
        var swapped = new StringBuilder(text.length());
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(letter ->
                        swapped.append(Character.isUpperCase(letter.codePointAt(0)) ? lower(letter) : upper(letter)));
        return swapped.toString();
    }
}
