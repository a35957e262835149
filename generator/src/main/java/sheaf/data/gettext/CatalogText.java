package sheaf.data.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.source.Decoding;
import sheaf.data.source.Source;
import sheaf.diagnostic.SiteException;

/** The text of a {@code .po} file, and the charset that it is in. */
record CatalogText(String text, Charset charset) {
    /** {@code CHARSET} is the placeholder in a template that nobody has filled in. */
    private static final Pattern DECLARATION = Pattern.compile(
            "(?im)^[ \\t]*(?:msgstr[ \\t]*)?\"[^\\r\\n]*?Content-Type:[^\"\\r\\n]*?charset=(?!CHARSET)(\\w[\\w.:+-]*)");

    /** Obeys the header, unless an editor has since saved the file as Unicode and left the header as it was. */
    static CatalogText decode(String path, byte[] bytes) {
        String raw = new String(bytes, ISO_8859_1);
        String asUtf8 = new String(bytes, UTF_8);
        boolean ascii = raw.equals(asUtf8);
        boolean unicode =
                Decoding.wideEncoding(bytes) != null || (!ascii && Arrays.equals(asUtf8.getBytes(UTF_8), bytes));
        Matcher declared = DECLARATION.matcher(raw);
        Charset charset = UTF_8;
        if (!unicode && declared.find()) {
            String name = declared.group(1);
            if (Charset.isSupported(name)) {
                charset = Charset.forName(name);
            } else if (!ascii) {
                throw new SiteException(
                        new Source(path, raw, 1).position(declared.start(1)),
                        "Sheaf does not know the charset " + Source.quote(name),
                        "Save the file as UTF-8, and write charset=UTF-8 here.");
            }
        }
        if (charset.equals(UTF_8) || charset.equals(US_ASCII) || !readsAscii(charset)) {
            return new CatalogText(Decoding.text(path, bytes), UTF_8);
        }
        // Files that say Latin-1 often hold the quotes and dashes that Windows added to it.
        Charset meant = charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
        return new CatalogText(Decoding.withPlainLineEnds(Decoding.strictly(path, bytes, meant)), meant);
    }

    /** The header was found as ASCII, so a charset that spells it otherwise, such as UTF-16, cannot be the file's. */
    private static boolean readsAscii(Charset charset) {
        return new String("msgid".getBytes(US_ASCII), charset).equals("msgid");
    }
}
