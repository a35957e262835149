package sheaf.markup.source;

import java.util.Locale;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** How large a page may be. Within these, any page is parsed in seconds and in a small heap. */
public final class PageLimits {
    /** Characters in a source file. */
    public static final int SOURCE_LENGTH = 16_000_000;

    /** Line ends, and punctuation that may start markup or become an entity. Each costs a node, or several characters. */
    public static final int MARKS = 750_000;

    /** Characters of HTML made from one file. References and reopened tags make it larger than its source. */
    public static final int HTML_LENGTH = 24_000_000;

    /** Links within the site, in one file. */
    public static final int LINKS = 200_000;

    /** Elements open at once. Browsers flatten anything deeper. */
    public static final int DEPTH = 512;

    /** Components within each other. Each keeps the source of its body. */
    public static final int COMPONENT_DEPTH = 16;

    /** Chunks in one file. */
    public static final int CHUNKS = 50_000;

    private static final String MARK_CHARACTERS = "\n[]*_`<&\\!~=|^@:.#>+-\"'";

    private PageLimits() {}

    /**
     * Refuses a file that is too large to parse.
     *
     * @throws SiteException if it is
     */
    static void check(String path, String text) {
        var start = new Position(path, 1, 1);
        if (text.length() > SOURCE_LENGTH) {
            throw exceeded(start, SOURCE_LENGTH, "characters");
        }
        if (text.length() > MARKS
                && text.chars().filter(c -> MARK_CHARACTERS.indexOf(c) >= 0).count() > MARKS) {
            throw exceeded(start, MARKS, "line ends and punctuation marks");
        }
    }

    public static SiteException exceeded(Position position, int limit, String what) {
        return SiteException.limit(
                position,
                String.format(Locale.ROOT, "this page passes the limit of %,d %s", limit, what),
                limit == DEPTH ? "Look for tags that are opened and never closed." : "Split it into several pages.");
    }
}
