package sheaf.markup.fragment;

import org.jspecify.annotations.Nullable;

/**
 * Walks through a range of a fragment. A script, or any other opaque element, is one empty tag that spans its content.
 */
public final class Pieces {
    public static final String REFERENCE_CLASS = " class=\"footnote-ref\"";
    public static final String WAY_BACK_CLASS = " class=\"footnote-backref\"";

    private final Fragment fragment;
    private final String html;
    private final int end;
    private int position;
    private int nextLink;
    private int nextSign = -1;

    public Pieces(Fragment fragment, int start, int end) {
        this.fragment = fragment;
        this.html = fragment.html();
        this.end = end;
        position = start;
        nextLink = fragment.firstLinkFrom(start);
    }

    public int position() {
        return position;
    }

    /** The next piece, or null at the end of the range. */
    public @Nullable Piece next() {
        Link link = nextGap();
        if (link != null && link.offset() == position && (position < end || end == html.length())) {
            nextLink++;
            return new Piece.Gap(link);
        }
        int start = position;
        if (start >= end) {
            return null;
        }
        HtmlTag tag = html.charAt(start) == '<' ? HtmlTag.at(html, start) : null;
        if (tag != null) {
            HtmlTag whole = tag.startsOpaque() ? withContent(tag) : tag;
            position = whole.end();
            return whole;
        }
        if (nextSign <= start) {
            int sign = html.indexOf('<', start + 1);
            nextSign = sign < 0 ? end : Math.min(sign, end);
        }
        position = link == null ? nextSign : Math.min(nextSign, link.offset());
        return new Piece.Text(start, position);
    }

    /** Goes past the end of the element whose tag was the last piece. */
    public void skipElement(HtmlTag tag) {
        int depth = tag.kind() == HtmlTag.Kind.START ? 1 : 0;
        while (depth > 0) {
            Piece piece = next();
            if (piece == null) {
                return;
            }
            if (piece instanceof HtmlTag inner && inner.name().equals(tag.name())) {
                depth += inner.kind() == HtmlTag.Kind.START ? 1 : inner.kind() == HtmlTag.Kind.END ? -1 : 0;
            }
        }
    }

    /** Whether the tag starts the number of a footnote, or the way back from one. */
    public boolean isFootnoteMark(HtmlTag tag) {
        if (tag.kind() != HtmlTag.Kind.START
                || !(tag.name().equals("sup") || tag.name().equals("a"))) {
            return false;
        }
        String typed = html.substring(tag.start(), tag.end());
        return typed.contains(REFERENCE_CLASS) || typed.contains(WAY_BACK_CLASS);
    }

    private HtmlTag withContent(HtmlTag start) {
        HtmlTag last = HtmlTag.endOf(start.name(), html, start.end());
        return new HtmlTag(HtmlTag.Kind.EMPTY, start.name(), start.start(), last == null ? html.length() : last.end());
    }

    private @Nullable Link nextGap() {
        for (; nextLink < fragment.links().size(); nextLink++) {
            Link link = fragment.links().get(nextLink);
            if (link.offset() >= position && !link.isWithinTag()) {
                return link;
            }
        }
        return null;
    }
}
