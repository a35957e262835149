package sheaf.text;

import java.text.Normalizer;

/** Turns names into parts of URLs. */
public final class Slugs {
    /** Sorting a run of combining marks takes quadratic time, so a longer one is cut into runs of this length. */
    private static final int MAX_MARKS = 100;

    private Slugs() {}

    /** Lower case and NFC. Letters, digits, {@code _} and inner dots stay; apostrophes go; other runs become a dash. */
    public static String of(String name) {
        String text = fold(name);
        var slug = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            boolean inWord = !gap && !slug.isEmpty();
            if (isKept(c)
                    || (inWord && (isMark(c) || (c == '.' && i < text.length() && isKept(text.codePointAt(i)))))) {
                if (gap && !slug.isEmpty()) {
                    slug.append('-');
                }
                slug.appendCodePoint(c);
                gap = false;
            } else if (!isApostrophe(c)) {
                gap = true;
            }
        }
        return slug.toString();
    }

    /** A slug that spells out the symbols that {@link #of} would lose, so that C, C++ and C# stay apart. */
    public static String spelledOut(String name) {
        String text = fold(name).strip();
        var spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            boolean inner = i > 0 && next < text.length();
            if (isKept(c) || isMark(c) || Character.isWhitespace(c) || (inner && isJoiner(c))) {
                spelled.appendCodePoint(c);
            } else {
                spelled.append(' ').append(nameOf(c)).append(' ');
            }
            i = next;
        }
        String slug = of(spelled.toString());
        return slug.isEmpty() ? "u" + Long.toHexString(Digest.of(text)) : slug;
    }

    /** The form in which names are compared: NFC and lower case. */
    public static String fold(String name) {
        return composed(Casing.lower(composed(name)));
    }

    /** The text in Unicode's composed form, NFC. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            // Nothing below the combining marks can change, and the normalizer is slow to load.
            if (text.charAt(i) >= 0x300) {
                return normalized(text);
            }
        }
        return text;
    }

    private static String normalized(String text) {
        var normal = new StringBuilder(text.length());
        int start = 0;
        int marks = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            marks = isMark(text.codePointAt(i)) ? marks + 1 : 0;
            if (marks > MAX_MARKS) {
                normal.append(Normalizer.normalize(text.substring(start, i), Normalizer.Form.NFC));
                start = i;
                marks = 1;
            }
        }
        return normal.append(Normalizer.normalize(text.substring(start), Normalizer.Form.NFC))
                .toString();
    }

    private static String nameOf(int symbol) {
        return switch (symbol) {
            case '+' -> "plus";
            case '#' -> "sharp";
            case '&' -> "and";
            case '@' -> "at";
            case '.' -> "dot";
            case '*' -> "star";
            case '%' -> "percent";
            case '$' -> "dollar";
            case '-' -> "minus";
            default -> "u" + Integer.toHexString(symbol);
        };
    }

    private static boolean isKept(int c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        boolean variationSelector = c >= 0xFE00 && c <= 0xFE0F;
        return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK) && !variationSelector;
    }

    private static boolean isJoiner(int c) {
        return c == '-' || c == '.' || c == '/' || isApostrophe(c);
    }

    private static boolean isApostrophe(int c) {
        return c == '\'' || c == '’';
    }
}
