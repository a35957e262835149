package sheaf.markup.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkType;
import sheaf.markup.fragment.Elements;
import sheaf.markup.fragment.Excerpt;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.HtmlTag;
import sheaf.markup.fragment.Link;
import sheaf.markup.fragment.Piece;
import sheaf.markup.fragment.Pieces;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.Sentences;
import sheaf.markup.source.Chars;

/** Chooses what stands for a page in lists. */
final class Summary {
    /** The opening text ends with the block in which it passes this many characters. */
    private static final int ENOUGH = 200;

    /** It is cut between words if that block runs on past this many. */
    private static final int MOST = 400;

    /** What does not read as part of running text. */
    private static final Set<String> LEFT_OUT = Set.of(
            "pre",
            "table",
            "figure",
            "details",
            "nav",
            "form",
            "hr",
            "img",
            "picture",
            "video",
            "audio",
            "object",
            "embed",
            "svg",
            "canvas",
            "noscript",
            "template",
            "link",
            "meta");

    private int length;
    private boolean complete;

    private Summary() {}

    /** The chunks up to the "more" mark, or else the opening text. */
    static List<Chunk> of(List<Chunk> chunks) {
        for (int i = 0; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            if (ChunkType.of(chunk.type()) == ChunkType.MORE) {
                return List.copyOf(chunks.subList(0, i));
            }
            int mark = moreMark(chunk.body());
            if (mark >= 0) {
                List<Chunk> summary = new ArrayList<>(chunks.subList(0, i));
                addUnlessEmpty(chunk, Excerpt.of(chunk.body(), 0, mark), summary);
                return List.copyOf(summary);
            }
        }
        return new Summary().opening(chunks);
    }

    private static int moreMark(Fragment body) {
        if (!body.html().contains(FragmentBuilder.MORE)) {
            return -1;
        }
        // The same characters may stand in a script or an attribute.
        var pieces = new Pieces(body, 0, body.html().length());
        for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
            if (piece instanceof HtmlTag tag && body.html().startsWith(FragmentBuilder.MORE, tag.start())) {
                return tag.start();
            }
        }
        return -1;
    }

    private static void addUnlessEmpty(Chunk chunk, Fragment body, List<Chunk> summary) {
        if (!body.html().isBlank() || !body.links().isEmpty()) {
            summary.add(chunk.with(body.text(), body));
        }
    }

    private List<Chunk> opening(List<Chunk> chunks) {
        List<Chunk> summary = new ArrayList<>();
        for (int i = 0; i < chunks.size() && !complete; i++) {
            Chunk chunk = chunks.get(i);
            if (ChunkType.of(chunk.type()).isProse()
                    && !chunk.text().isEmpty()
                    && !chunk.variables().containsKey(Directive.MODULE)) {
                addUnlessEmpty(chunk, opening(chunk.body()), summary);
            } else {
                complete = length > 0;
            }
        }
        return List.copyOf(summary);
    }

    private Fragment opening(Fragment body) {
        var excerpt = new Excerpt(body);
        var pieces = new Pieces(body, 0, body.html().length());
        for (Piece piece = pieces.next(); piece != null && !complete; piece = pieces.next()) {
            if (piece instanceof HtmlTag tag && introducesMore(tag, body.html())) {
                complete = true;
            } else if (piece instanceof HtmlTag tag) {
                add(tag, pieces, excerpt);
            } else if (piece instanceof Piece.Text run) {
                add(run, body.html(), excerpt);
            } else if (piece instanceof Piece.Gap gap && gap.link().kind() == Link.Kind.WIKILINK) {
                add(gap, excerpt);
            }
        }
        excerpt.dropEmptyElements();
        // The sentence around a link may run past the cut, and an edit there must not change the summary.
        Fragment opening = excerpt.finish();
        List<Link> links = new ArrayList<>(opening.links());
        links.replaceAll(link -> link.at(link.offset(), ""));
        return new Fragment(opening.html(), List.copyOf(links), opening.anchors());
    }

    /** A short paragraph that ends in a colon makes no sense without what follows, and the summary can do without it. */
    private boolean introducesMore(HtmlTag tag, String html) {
        if (length < ENOUGH / 2
                || tag.kind() != HtmlTag.Kind.START
                || !tag.name().equals("p")) {
            return false;
        }
        int end = html.indexOf("</p>", tag.end());
        return end - tag.end() < MOST && Chars.at(html, end - 1) == ':';
    }

    private void add(HtmlTag tag, Pieces pieces, Excerpt excerpt) {
        String name = tag.name();
        if (tag.kind() == HtmlTag.Kind.END) {
            if (!excerpt.dropIfEmpty()) {
                excerpt.add(tag);
            }
            complete = length >= ENOUGH && Elements.isBlock(name);
        } else if (LEFT_OUT.contains(name)
                || Elements.isHeading(name)
                || Elements.OPAQUE.contains(name)
                || pieces.isFootnoteMark(tag)) {
            pieces.skipElement(tag);
            complete = length > 0 && Elements.isBlock(name);
        } else if (tag.kind() != HtmlTag.Kind.COMMENT) {
            excerpt.add(tag);
        }
    }

    private void add(Piece.Gap gap, Excerpt excerpt) {
        length += gap.link().label().length();
        if (length <= MOST) {
            excerpt.add(gap);
        } else {
            cutShort(excerpt);
        }
    }

    private void add(Piece.Text run, String html, Excerpt excerpt) {
        if (Chars.skipSpace(html, run.start(), run.end()) == run.end()) {
            if (excerpt.depth() > 0 || length > 0) {
                excerpt.add(run);
            }
            return;
        }
        int room = MOST - length;
        length += run.end() - run.start();
        if (length <= MOST) {
            excerpt.add(run);
        } else {
            excerpt.add(new Piece.Text(run.start(), cut(html, run.start(), run.start() + room)));
            cutShort(excerpt);
        }
    }

    private void cutShort(Excerpt excerpt) {
        excerpt.dropEmptyElements();
        if (!endsSentence(excerpt.textSoFar())) {
            excerpt.addText("…");
        }
        complete = true;
    }

    private static boolean endsSentence(String text) {
        return !text.isEmpty()
                && (text.endsWith("…")
                        || Sentences.isBoundary(text, text.length() - 1)
                        || Sentences.isBoundary(text + " ", text.length()));
    }

    /** The last end of a word up to the limit, or in a script without spaces, of a character. */
    private static int cut(String html, int start, int limit) {
        for (int i = limit; i >= Math.max(start, limit - 40); i--) {
            if (i == start || Chars.isSpace(html.charAt(i))) {
                return Chars.skipSpaceBack(html, start, i);
            }
        }
        int entity = html.lastIndexOf('&', limit - 1);
        if (entity >= limit - 40 && html.indexOf(';', entity) >= limit) {
            return entity;
        }
        return Character.isLowSurrogate(html.charAt(limit)) ? limit - 1 : limit;
    }
}
