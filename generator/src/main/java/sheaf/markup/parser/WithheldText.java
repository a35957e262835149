package sheaf.markup.parser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.diagnostic.SiteException;
import sheaf.markup.Header;
import sheaf.markup.PageFormat;
import sheaf.markup.header.HeaderReader;
import sheaf.markup.header.HoldReader;

/** Recognises a private page or a draft that is saved under a name which is not a page's, such as a backup's. */
public final class WithheldText {
    /** How much of a file's start {@link #mayBe} needs. */
    public static final int START_BYTES = 16 << 10;

    private static final Pattern MARK = Pattern.compile("(?im)^\\W*(encrypt|draft)\\W*[:=]");

    /** The marks of a draft in HTML, AsciiDoc and Org files, as Pelican, JBake and Hugo read them. */
    private static final Pattern FOREIGN_MARK = Pattern.compile("(?im)<meta\\s+name=.status.\\s+content=.draft"
            + "|^:jbake-status:\\h*draft|^#\\+(draft:\\h*t|status:\\h*draft)");

    private WithheldText() {}

    /** A quick test of a file's first bytes, which spares most files from being read as text. */
    public static boolean mayBe(byte[] start) {
        // Without its zero bytes, ASCII in UTF-16 is ASCII too.
        String text = new String(start, ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
        return text.contains(HeaderReader.ENCRYPT) || HoldReader.isMentionedIn(text);
    }

    /** The path of the page that a file is named after, such as {@code a.md} for {@code a.md.save.1}; null if there is none. */
    public static @Nullable String pageIn(String path) {
        int start = path.lastIndexOf('/') + 1;
        for (int end = path.length() - 1; end > start; end--) {
            if (!Character.isLetterOrDigit(path.charAt(end)) && PageFormat.of(path.substring(start, end)) != null) {
                return path.substring(0, end);
            }
        }
        return null;
    }

    /** Whether the file's variables make it private, or hold it back for good. */
    public static boolean is(String path, String text, DocumentParser parser) {
        String page = pageIn(path);
        if (page != null) {
            return withholds(parser.parse(page, text).header());
        }
        if (FOREIGN_MARK
                .matcher(text)
                .region(0, Math.min(text.length(), START_BYTES))
                .find()) {
            return true;
        }
        try {
            int body = FrontMatter.read(path, text).bodyOffset();
            // A file that is one JSON object is data, though it looks like front matter with no text under it.
            boolean data =
                    text.stripLeading().startsWith("{") && text.substring(body).isBlank();
            return !data
                    && withholds(parser.parse(path, text.substring(0, body)).header());
        } catch (SiteException unreadable) {
            return !path.endsWith(".json") && MARK.matcher(text).find();
        }
    }

    private static boolean withholds(Header header) {
        return !header.notebook().isEmpty() || header.holds().lasting() != null;
    }
}
