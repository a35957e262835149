package sheaf.site;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.Header;

/**
 * Something that has a URL: a source page, or one that Sheaf makes for a folder, a tag, a month or the like.
 *
 * @param url from the site's root and not percent-encoded; it ends in a slash or in {@code .html}
 * @param folder the URL of the folder that lists this page; empty if none does
 * @param header null for a generated page
 */
public record Page(
        PageId id,
        Kind kind,
        String url,
        String title,
        String folder,
        @Nullable Header header) {
    /** Posts from the newest, then the other pages by title. */
    public static final Comparator<Page> LISTED = Page::compareListed;

    public static final Comparator<Page> BY_TITLE = Page::compareTitles;

    /** What a page is for, which picks its template. */
    public enum Kind {
        PAGE("page", "page.html"),
        POST("post", "post.html"),
        HOME("home", "list.html"),
        FOLDER("folder", "list.html"),
        TAG("tag", "tag.html"),
        TAGS("tags", "tags.html"),
        ARCHIVE("archive", "archive.html"),
        SEARCH("search", "search.html"),
        NOT_FOUND("404", "404.html"),
        RECENT("recent", "recent.html"),
        ALL("all", "all.html"),
        WANTED("wanted", "wanted.html");

        private final String label;
        private final String template;

        Kind(String label, String template) {
            this.label = label;
            this.template = template;
        }

        /** The value of {@code page.kind}. */
        public String label() {
            return label;
        }

        public String template() {
            return template;
        }
    }

    /** A generated page that no folder lists. */
    public static Page generated(Kind kind, String url, String title, Locale language) {
        return new Page(PageId.generated(url, language), kind, url, title, "", null);
    }

    public String key() {
        return id.key();
    }

    /** Whether it is a page or post that someone wrote, and not a listing or the page for missing pages. */
    public boolean isArticle() {
        return kind == Kind.PAGE || kind == Kind.POST;
    }

    public @Nullable OffsetDateTime date() {
        return header != null && kind == Kind.POST ? header.date() : null;
    }

    public @Nullable OffsetDateTime updated() {
        return header == null ? null : header.updated();
    }

    public @Nullable OffsetDateTime lastChanged() {
        return updated() != null ? updated() : date();
    }

    /** Where the first of these variables is set, or else the page as a whole. */
    public Position positionOf(String... variables) {
        return positionOf(key(), header, variables);
    }

    public static Position positionOf(String path, @Nullable Header header, String... variables) {
        for (String variable : variables) {
            Integer line = header == null ? null : header.lines().get(variable);
            if (line != null) {
                return new Position(path, line, 0);
            }
        }
        return Position.of(path);
    }

    private static int compareListed(Page a, Page b) {
        OffsetDateTime first = a.date();
        OffsetDateTime second = b.date();
        int order = first == null || second == null
                ? Boolean.compare(first == null, second == null)
                : OffsetDateTime.timeLineOrder().compare(second, first);
        return order != 0 ? order : compareTitles(a, b);
    }

    private static int compareTitles(Page a, Page b) {
        int order = NaturalOrder.compare(a.title, b.title);
        return order != 0 ? order : a.key().compareTo(b.key());
    }
}
