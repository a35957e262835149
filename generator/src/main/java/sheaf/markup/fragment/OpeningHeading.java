package sheaf.markup.fragment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;

/**
 * A heading of level 1 that comes before all else in a fragment, and so can be the page's title.
 *
 * @param start where its element starts in the fragment's HTML
 */
public record OpeningHeading(String text, Fragment body, int start, int end) {
    /** Null if the fragment opens with anything else. */
    public static @Nullable OpeningHeading of(Fragment body) {
        var pieces = new Pieces(body, 0, body.html().length());
        Piece piece = pieces.next();
        while (isInvisible(piece, body.html())) {
            piece = pieces.next();
        }
        if (!(piece instanceof Piece.Tag tag && tag.name().equals("h1"))) {
            return null;
        }
        pieces.skipElement(tag);
        String text = body.text(tag.start(), pieces.position()).replace('\n', ' ');
        return new OpeningHeading(text, body, tag.start(), pieces.position());
    }

    /** The fragment with the heading as an {@code h2}. Its anchor keeps its level, so that all under it stays under it. */
    public Fragment lowered() {
        String endTag = "</h1>";
        if (!body.html().startsWith(endTag, end - endTag.length())) {
            return body;
        }
        var html = new StringBuilder(body.html());
        html.setCharAt(start + "<h".length(), '2');
        html.setCharAt(end - "1>".length(), '2');
        return new Fragment(html.toString(), body.tokens(), body.gaps(), body.anchors());
    }

    private static boolean isInvisible(@Nullable Piece piece, String html) {
        return piece instanceof Piece.Text run
                ? Chars.skipSpace(html, run.start(), run.end()) == run.end()
                : piece instanceof Piece.Tag tag && tag.name().isEmpty();
    }

    /**
     * The fragment without the heading. Its anchors stay on empty elements, so that links and embeds can still name it
     * and what stands under it.
     */
    public Fragment rest() {
        var html = new StringBuilder();
        var tokens = new Tokens.Builder();
        List<Anchor> anchors = new ArrayList<>();
        int firstKept = body.firstAnchorFrom(end);
        for (Anchor anchor : body.anchors().subList(body.firstAnchorFrom(start), firstKept)) {
            int at = html.length();
            anchors.add(new Anchor(anchor.kind(), at + "<span".length(), anchor.id(), "", anchor.level(), at, at));
            tokens.add(Tokens.Kind.START, 0, html.append("<span>").length());
            tokens.add(Tokens.Kind.END, 0, html.append("</span>").length());
        }
        int shift = html.length() - end;
        html.append(body.html().substring(end));
        for (int i = body.tokens().indexAt(end); i < body.tokens().size(); i++) {
            tokens.add(
                    body.tokens().kind(i), body.tokens().flags(i), body.tokens().end(i) + shift);
        }
        for (Anchor anchor : body.anchors().subList(firstKept, body.anchors().size())) {
            anchors.add(anchor.moved(shift, html.length()));
        }
        List<PlacedGap> gaps = new ArrayList<>(
                body.gaps().subList(body.firstGapFrom(end), body.gaps().size()));
        gaps.replaceAll(gap -> gap.moved(shift));
        return new Fragment(html.toString(), tokens.build(), List.copyOf(gaps), List.copyOf(anchors));
    }
}
