package sheaf.markup.html;

import sheaf.text.Slugs;

/** The ids that GitHub gives to headings. */
public final class HeadingIds {
    private static final String WORDLESS = "section";

    private HeadingIds() {}

    /** The id of the first heading with this plain text: lower case, with dashes for spaces and no punctuation. */
    public static String of(String text) {
        String folded = Slugs.fold(text.strip());
        var id = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); ) {
            int c = folded.codePointAt(i);
            i += Character.charCount(c);
            if (c == ' ' || c == '-') {
                id.append('-');
            } else if (isInWord(c)) {
                id.appendCodePoint(c);
            }
        }
        return id.isEmpty() ? WORDLESS : id.toString();
    }

    private static boolean isInWord(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.LETTER_NUMBER
                || type == Character.CONNECTOR_PUNCTUATION
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
