package sheaf.markup.fragment;

import sheaf.markup.source.Chars;

/** Finds where sentences end in plain text. */
public final class SentenceEnds {
    private static final String CLOSERS = "\"')]’”»";

    private SentenceEnds() {}

    /** Whether the index is at the space after a sentence, or at the stop itself in a script that has no spaces. */
    public static boolean isAt(String text, int index) {
        char c = text.charAt(index);
        if (c != ' ') {
            return c == '\n' || c == '。' || c == '！' || c == '？';
        }
        int last = index > 1 && CLOSERS.indexOf(text.charAt(index - 1)) >= 0 ? index - 2 : index - 1;
        char stop = Chars.at(text, last);
        boolean abbreviation = Chars.at(text, last - 2) == '.' && Character.isLetter(text.charAt(last - 1));
        return (stop == '.' && !abbreviation) || stop == '!' || stop == '?';
    }
}
