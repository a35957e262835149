package sheaf.site.link;

import java.util.List;

/**
 * What a link leads to.
 *
 * @param key the page's key or the attachment's path; for a missing page, the name that was looked for
 * @param url from the site's root and not percent-encoded; empty for a missing page
 * @param suffix a URL's query and fragment as typed, or what follows a wikilink's name, with its {@code #}
 * @param rivals every match, where several were equally near
 */
public record LinkTarget(Kind kind, String key, String url, String suffix, List<String> rivals) {
    /** What was found. */
    public enum Kind {
        PAGE,
        ATTACHMENT,
        /** A private page, of which only the URL may be known from here. */
        LOCKED,
        /** Some other place in the site, which may or may not exist. */
        ELSEWHERE,
        /** A page is meant, and there is none. */
        MISSING,
        /** A page is meant, and it is held back. */
        UNPUBLISHED
    }

    public boolean isAbsent() {
        return kind == Kind.MISSING || kind == Kind.UNPUBLISHED;
    }

    LinkTarget withSuffix(String newSuffix) {
        return new LinkTarget(kind, key, url, newSuffix, rivals);
    }
}
