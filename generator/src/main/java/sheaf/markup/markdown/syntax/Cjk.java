package sheaf.markup.markdown.syntax;

/** The characters of Chinese, Japanese and Korean, for which Markdown's rules about spaces and punctuation do not fit. */
final class Cjk {
    /** The first letter of Hangul. No character of these scripts comes before it. */
    private static final int FIRST = 0x1100;

    /** Punctuation that Chinese shares with Western text. */
    private static final String SHARED_PUNCTUATION = "“”‘’…—";

    private Cjk() {}

    static boolean occursIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST && isCjk(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    static boolean isCjk(int c) {
        if (c < FIRST) {
            return false;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL -> true;
            // The blocks of their symbols and punctuation, and of full-width forms.
            default -> (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFE30 && c <= 0xFE4F) || (c >= 0xFF00 && c <= 0xFFEF);
        };
    }

    static boolean isPunctuation(int c) {
        return isCjk(c) && !Character.isLetterOrDigit(c);
    }

    /** Whether it is a letter of the scripts in which Japanese and Korean join particles to the word before. */
    static boolean mayStartParticle(int c) {
        return Character.UnicodeScript.of(c) == Character.UnicodeScript.HIRAGANA || isHangul(c);
    }

    /** Whether a line that is wrapped between two characters goes on with no space. Korean has spaces between words. */
    static boolean joins(int before, int after) {
        if (isHangul(before) || isHangul(after)) {
            return false;
        }
        return isPunctuation(before)
                || isPunctuation(after)
                || (isCjk(before) && (isCjk(after) || SHARED_PUNCTUATION.indexOf(after) >= 0))
                || (isCjk(after) && SHARED_PUNCTUATION.indexOf(before) >= 0);
    }

    private static boolean isHangul(int c) {
        return c >= FIRST && Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL;
    }
}
