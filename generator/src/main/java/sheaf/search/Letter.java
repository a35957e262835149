package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;

/** One character as search sees it: its part in a word, and its spelling without case or accents. words.js is its twin. */
final class Letter {
    enum Kind {
        SEPARATOR,
        /** Belongs to the character before it. */
        MARK,
        LOWER,
        UPPER,
        DIGIT,
        CASELESS,
        /** Of a script that puts no spaces between words. */
        UNSPACED
    }

    private static final Letter SEPARATOR = new Letter(Kind.SEPARATOR, "");
    private static final int SOFT_HYPHEN = 0xAD;

    /** Accents, Hebrew and Arabic vowel signs, and variation selectors: readers do not type them. First and last of each run. */
    private static final int[] IGNORED = {
        0x300, 0x36F, 0x591, 0x5C7, 0x640, 0x640, 0x64B, 0x65F, 0x670, 0x670, 0xFE00, 0xFE0F, 0xE0100, 0xE01EF
    };

    /** Thai, Lao, Burmese, Hangul, Khmer, kana and Han, after decomposition. */
    private static final int[] UNSPACED = {
        0xE00, 0xEFF, 0x1000, 0x109F, 0x1100, 0x11FF, 0x1780, 0x17FF, 0x2E80, 0x9FFF, 0xF900, 0xFAFF, 0x20000, 0x3FFFF
    };

    /** The vowels and final consonants of a decomposed Hangul syllable. */
    private static final int[] SYLLABLE_ENDS = {0x1160, 0x11FF};

    final Kind kind;

    /** In UTF-8. */
    final byte[] folded;

    private Letter(Kind kind, String folded) {
        this.kind = kind;
        this.folded = folded.getBytes(UTF_8);
    }

    static Letter of(int character) {
        if (!isWordCharacter(character) && character != SOFT_HYPHEN) {
            return SEPARATOR;
        }
        String folded = fold(character);
        int first = folded.isEmpty() ? 0 : folded.codePointAt(0);
        if (folded.isEmpty() || isMark(first) || within(SYLLABLE_ENDS, first)) {
            return new Letter(Kind.MARK, folded);
        }
        Kind kind =
                switch (Character.getType(character)) {
                    case Character.LOWERCASE_LETTER -> Kind.LOWER;
                    case Character.UPPERCASE_LETTER -> Kind.UPPER;
                    case Character.DECIMAL_DIGIT_NUMBER -> Kind.DIGIT;
                    default -> isUnspaced(first) ? Kind.UNSPACED : Kind.CASELESS;
                };
        return new Letter(kind, folded);
    }

    static boolean isUnspaced(int folded) {
        return within(UNSPACED, folded);
    }

    private static String fold(int character) {
        String text = Character.toString(character);
        // Loading the normalizer's tables takes longer than a whole small update.
        String lower =
                (character < 0x80 ? text : Normalizer.normalize(text, Normalizer.Form.NFKD)).toLowerCase(Locale.ROOT);
        var folded = new StringBuilder();
        for (int i = 0; i < lower.length(); i = lower.offsetByCodePoints(i, 1)) {
            int piece = lower.codePointAt(i);
            if (isWordCharacter(piece) && !within(IGNORED, piece)) {
                folded.append(plain(piece));
            }
        }
        return folded.toString();
    }

    /** Letters that Unicode does not decompose, but that readers type in a plainer way. */
    private static String plain(int letter) {
        return switch (letter) {
            case 'ß' -> "ss";
            case 'æ' -> "ae";
            case 'œ' -> "oe";
            case 'þ' -> "th";
            case 'ø' -> "o";
            case 'đ', 'ð' -> "d";
            case 'ħ' -> "h";
            case 'ı' -> "i";
            case 'ł' -> "l";
            case 'ς' -> "σ";
            default -> Character.toString(letter);
        };
    }

    private static boolean isWordCharacter(int character) {
        return Character.isLetterOrDigit(character) || isMark(character);
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static boolean within(int[] runs, int character) {
        for (int i = 0; i < runs.length; i += 2) {
            if (character >= runs[i] && character <= runs[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
