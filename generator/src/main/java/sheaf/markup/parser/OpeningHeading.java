package sheaf.markup.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkType;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.HtmlTag;
import sheaf.markup.fragment.Link;
import sheaf.markup.fragment.Piece;
import sheaf.markup.fragment.Pieces;
import sheaf.markup.fragment.PlainText;
import sheaf.markup.source.Chars;

/**
 * A heading of level 1 that comes before all else on a page, and so can be its title.
 *
 * @param rest the page's chunks without it
 */
record OpeningHeading(String text, List<Chunk> rest) {
    private static final String PLACE = "<span></span>";

    /** The opening heading of the main section's chunks, or null. */
    static @Nullable OpeningHeading of(List<Chunk> chunks) {
        if (chunks.isEmpty()) {
            return null;
        }
        Chunk first = chunks.get(0);
        OpeningHeading heading = ChunkType.of(first.type()) == ChunkType.H1
                ? new OpeningHeading(
                        first.body().anchors().get(0).text(), List.copyOf(chunks.subList(1, chunks.size())))
                : within(first, chunks);
        return heading == null || heading.text.isEmpty() ? null : heading;
    }

    private static @Nullable OpeningHeading within(Chunk first, List<Chunk> chunks) {
        ChunkType type = ChunkType.of(first.type());
        if (type != ChunkType.MARKDOWN
                && type != ChunkType.PARAGRAPH
                && type != ChunkType.RST
                && type != ChunkType.HTML) {
            return null;
        }
        Fragment body = first.body();
        var pieces = new Pieces(body, 0, body.html().length());
        Piece piece = pieces.next();
        while (isInvisible(piece, body.html())) {
            piece = pieces.next();
        }
        if (!(piece instanceof HtmlTag tag && tag.name().equals("h1"))) {
            return null;
        }
        pieces.skipElement(tag);
        List<Chunk> rest = new ArrayList<>(chunks);
        Fragment remainder = without(body, tag, pieces.position());
        rest.set(0, first.with(first.text(), remainder));
        String text = PlainText.of(body, tag.start(), pieces.position());
        return new OpeningHeading(text.replace('\n', ' '), List.copyOf(rest));
    }

    private static boolean isInvisible(@Nullable Piece piece, String html) {
        return piece instanceof Piece.Text run
                ? Chars.skipSpace(html, run.start(), run.end()) == run.end()
                : piece instanceof HtmlTag tag && tag.kind() == HtmlTag.Kind.COMMENT;
    }

    /** The heading's anchors stay, with no text, so that links and embeds can still name it and what stands under it. */
    private static Fragment without(Fragment body, HtmlTag heading, int end) {
        var html = new StringBuilder();
        List<Anchor> anchors = new ArrayList<>();
        int firstKept = body.firstAnchorFrom(end);
        for (Anchor anchor : body.anchors().subList(body.firstAnchorFrom(heading.start()), firstKept)) {
            int start = html.length();
            anchors.add(new Anchor(
                    anchor.kind(), start + PLACE.indexOf('>'), anchor.id(), "", anchor.level(), start, start));
            html.append(PLACE);
        }
        int shift = html.length() - end;
        html.append(body.html().substring(end));
        for (Anchor anchor : body.anchors().subList(firstKept, body.anchors().size())) {
            anchors.add(anchor.moved(shift, html.length()));
        }
        List<Link> links = new ArrayList<>(
                body.links().subList(body.firstLinkFrom(end), body.links().size()));
        links.replaceAll(link -> link.at(link.offset() + shift, link.context()));
        return new Fragment(html.toString(), List.copyOf(links), List.copyOf(anchors));
    }
}
