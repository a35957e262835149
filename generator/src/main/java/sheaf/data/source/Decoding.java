package sheaf.data.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** The one place where a file's bytes become text. */
public final class Decoding {
    private static final char MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';
    private static final int SAMPLE_BYTES = 4096;
    /**
     * What other scripts look like when read as Windows-1252: a byte that it lacks, the lead bytes of Japanese kana, or
     * four accented letters and symbols in a row that are not one sign repeated.
     */
    private static final String OTHER_CODE_PAGE = "\uFFFD|[ƒ‚].[ƒ‚]|(?!(.)\\1\\1)[^\\x00-\\x7F\u00A0«»“”‘’„…–—•·×]{4}";

    /**
     * What other Latin code pages look like: Polish letters that turn into signs within a word, the Czech "ří", or the
     * Turkish dotless i. That turns into "ý", which Icelandic has too, but hardly in a text without its other vowels.
     */
    private static final String OTHER_LATIN = "(?<=[a-z])[³¹¿](?=[a-z])|øí|\\A(?=[^áéíóúæÁÉÍÓÚÆ]*+\\z)[^ý]*+(?=ý)";

    private Decoding() {}

    /**
     * The text with no byte-order mark and with {@code \n} line ends. The encoding is UTF-16 or UTF-32 if a mark or the
     * pattern of zero bytes says so, else UTF-8 if the bytes are that, else Windows-1252.
     *
     * @throws SiteException if the file is not text, or is damaged
     */
    public static String text(String path, byte[] bytes) {
        if (isPlainAscii(bytes)) {
            return new String(bytes, ISO_8859_1);
        }
        Charset wide = wideEncoding(bytes);
        String text = wide == null ? new String(bytes, UTF_8) : strictly(path, bytes, wide);
        if (text.indexOf('\0') >= 0 || text.startsWith("%PDF-")) {
            throw notText(path, bytes, text);
        }
        if (wide == null && text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            text = isMeantAsUtf8(text) ? strictly(path, bytes, UTF_8) : windows1252(path, bytes);
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == MARK) {
            start++;
        }
        return withPlainLineEnds(text.substring(start));
    }

    /** Most files need nothing but a copy, and one pass that finds so is much quicker than a search for each case. */
    private static boolean isPlainAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b <= '\r' && b != '\n' && b != '\t') {
                return false;
            }
        }
        return true;
    }

    public static String withPlainLineEnds(String text) {
        // A doubled return is what converting a file to Windows line ends twice leaves.
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    public static @Nullable Charset wideEncoding(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if (bytes.length >= 4) {
            int first = ByteBuffer.wrap(bytes).getInt();
            if (first > 0 && first <= MARK && bytes[3] != 0) {
                return Charset.forName("UTF-32BE");
            }
            if (bytes[0] != 0 && bytes[2] == 0 && bytes[3] == 0) {
                return Charset.forName("UTF-32LE");
            }
        }
        if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) {
            return UTF_16LE;
        }
        return bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF ? UTF_16BE : unmarkedUtf16(bytes);
    }

    /** Text in any script holds spaces and line ends, whose zero bytes all fall on one side of a UTF-16 unit. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        if (bytes.length % 2 != 0) {
            return null;
        }
        int little = 0;
        int big = 0;
        int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        for (int i = 0; i < units * 2; i += 2) {
            if (bytes[i + 1] == 0) {
                little++;
            } else if (bytes[i] == 0) {
                big++;
            }
        }
        int most = Math.max(little, big);
        if (most * 40 < units || most <= Math.min(little, big) * 2) {
            return null;
        }
        return little > big ? UTF_16LE : UTF_16BE;
    }

    /** Windows-1252 text seldom forms a UTF-8 sequence by chance, so more good sequences than bad bytes mean UTF-8. */
    private static boolean isMeantAsUtf8(String decoded) {
        int balance = 0;
        for (int i = 0; i < decoded.length(); i++) {
            char c = decoded.charAt(i);
            if (c >= 0x80) {
                balance += c == REPLACEMENT ? -1 : 1;
            }
        }
        return balance > 0 || decoded.charAt(0) == MARK;
    }

    public static String strictly(String path, byte[] bytes, Charset charset) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean damaged =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
        String text = out.flip().toString();
        if (!damaged) {
            return text;
        }
        if (text.indexOf('\0') >= 0) {
            throw notText(path, bytes, text);
        }
        throw new SiteException(
                position(path, text, text.length()),
                "this file is in " + charset.name() + ", but the character here is not",
                "Type the character again, and save the file as UTF-8.");
    }

    private static String windows1252(String path, byte[] bytes) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        Matcher foreign = Pattern.compile(OTHER_CODE_PAGE).matcher(text);
        if (foreign.find()) {
            throw new SiteException(
                    position(path, text, foreign.start()),
                    "this file is not in UTF-8, and the text here makes no sense in Windows-1252",
                    "It may be in a Cyrillic, Greek or Asian code page. Open it in an editor and save it as UTF-8.");
        }
        Matcher latin = Pattern.compile(OTHER_LATIN).matcher(text);
        if (latin.find()) {
            throw new SiteException(
                    position(path, text, latin.end()),
                    "this file is not in UTF-8, and its letters would come out wrong in Windows-1252",
                    "It may be in a Turkish or Central European code page. Open it in an editor and save it as UTF-8.");
        }
        return text;
    }

    private static Position position(String path, String text, int offset) {
        String before = withPlainLineEnds(text.substring(0, offset));
        return new Source(path, before, 1).position(before.length());
    }

    private static SiteException notText(String path, byte[] bytes, String text) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        String kind =
                switch (start) {
                    case "PK\3\4" -> "a zip archive, such as a Word or Excel document";
                    case "\320\317\21\340" -> "a Word or Excel document";
                    case "%PDF" -> "a PDF document";
                    case "\211PNG", "GIF8", "\377\330\377\340", "\377\330\377\341" -> "an image";
                    default -> null;
                };
        if (kind == null) {
            return new SiteException(
                    position(path, text, text.indexOf('\0')),
                    "this file holds a zero byte, so it is binary data or damaged text",
                    "Delete the byte, or give the file the extension of what it really is.");
        }
        return new SiteException(
                new Position(path, 1, 1),
                "this file is not text but " + kind,
                "Save it as plain text in UTF-8, or give it the extension of what it really is.");
    }
}
