package sheaf.markup.fragment;

import sheaf.markup.source.TypedUrls;

/**
 * A reference to something in the site. Links with a scheme or a host are plain HTML, not these.
 *
 * @param offset where its gap is in the fragment's HTML
 * @param target as typed, with entities and backslash escapes decoded
 * @param label what {@link Kind} says of it, as plain text
 * @param context the sentence around a link that a reader can follow, as plain text; else empty
 */
public record Link(Kind kind, int offset, String target, String label, int line, int column, String context) {
    /** How the link was written, which decides what fills its gap. */
    public enum Kind {
        /** The gap is a whole attribute with its leading space. The label is its name, such as {@code href}. */
        ATTRIBUTE,
        /** The gap is an image's {@code src} attribute, and what may follow it. The label is an {@link ImageGap}. */
        IMAGE,
        /** The gap is the URL alone, as within {@code srcset}. */
        URL,
        /** The gap is a whole {@code a} element. The label is what it shows. */
        WIKILINK,
        /** The gap is the embedded thing. The label is what followed the bar, if anything did. */
        EMBED,
        /** A line of a list of links, or a URL that a chunk names. It has no gap and may lead anywhere. The label is what it shows. */
        ITEM
    }

    boolean isWithinTag() {
        return kind == Kind.ATTRIBUTE || kind == Kind.IMAGE || kind == Kind.URL;
    }

    public Link at(int newOffset, String newContext) {
        return new Link(kind, newOffset, target, label, line, column, newContext);
    }

    /** False only for an {@link Kind#ITEM} that leads to another site, or nowhere. */
    public boolean isInSite() {
        return kind != Kind.ITEM || TypedUrls.isInSite(target);
    }
}
