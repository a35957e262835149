package sheaf.markup.fragment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import sheaf.text.Html;

/** A well-formed copy of some of a fragment's pieces, with their gaps. */
final class Excerpt {
    private static final int NO_GAP = -1;

    /**
     * An element of the copy that is not closed yet.
     *
     * @param gap the index of the component or title that it stands in for
     */
    private record Open(Piece.Tag tag, int start, int contentStart, int gap) {}

    private final Fragment original;
    private final StringBuilder html = new StringBuilder();
    private final Tokens.Builder tokens = new Tokens.Builder();
    private final List<PlacedGap> gaps = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    Excerpt(Fragment original) {
        this.original = original;
    }

    /** A range that starts and ends between tags. List items get a list around them, and open elements are closed. */
    static Fragment of(Fragment original, int start, int end) {
        var excerpt = new Excerpt(original);
        var pieces = new Pieces(original, start, end);
        for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
            excerpt.add(piece);
        }
        return excerpt.finish();
    }

    int depth() {
        return open.size();
    }

    void add(Piece piece) {
        if (piece instanceof Piece.Text run) {
            append(original.html().substring(run.start(), run.end()), run.kind(), run.flags());
        } else if (piece instanceof Piece.Link link) {
            gaps.add(link.placed().moved(html.length() - link.placed().start()));
        } else if (piece instanceof Piece.Tag tag) {
            if (tag.kind() != Tokens.Kind.END) {
                start(tag);
            } else if (!open.isEmpty()) {
                close();
            }
        }
    }

    /** What a reader would see of the copy, with no space at its end. */
    String textSoFar() {
        return new Fragment(html.toString(), tokens.build(), gaps, List.of()).text();
    }

    void addText(String text) {
        append(Html.escape(text), Tokens.Kind.TEXT, 0);
    }

    /** Takes back the innermost open element if nothing is in it, and tells whether it did. */
    boolean dropIfEmpty() {
        Open element = open.peek();
        if (element == null) {
            return false;
        }
        boolean holdsGap = !gaps.isEmpty() && gaps.get(gaps.size() - 1).start() >= element.contentStart;
        if (holdsGap || !html.substring(element.contentStart).isBlank()) {
            return false;
        }
        open.pop();
        html.setLength(element.start);
        tokens.truncate(element.start);
        while (!gaps.isEmpty()
                && (gaps.get(gaps.size() - 1).start() > element.start || gaps.size() - 1 == element.gap)) {
            gaps.remove(gaps.size() - 1);
        }
        while (!anchors.isEmpty() && anchors.get(anchors.size() - 1).offset() > element.start) {
            anchors.remove(anchors.size() - 1);
        }
        return true;
    }

    void dropEmptyElements() {
        boolean dropped = true;
        while (dropped) {
            dropped = dropIfEmpty();
        }
    }

    Fragment finish() {
        while (!open.isEmpty()) {
            close();
        }
        anchors.replaceAll(anchor -> anchor.moved(0, html.length()));
        return new Fragment(html.toString(), tokens.build(), List.copyOf(gaps), List.copyOf(anchors));
    }

    private void start(Piece.Tag tag) {
        if (tag.name().equals("li") && open.isEmpty()) {
            int start = html.length();
            append("<ul>", Tokens.Kind.START, tag.flags());
            open.push(new Open(new Piece.Tag(tag.kind(), tag.flags(), "ul", 0, 0), start, html.length(), NO_GAP));
        }
        int start = html.length();
        int gap = copyGaps(tag, start - tag.start());
        List<Anchor> all = original.anchors();
        for (int i = original.firstAnchorFrom(tag.start());
                i < all.size() && all.get(i).offset() < tag.end();
                i++) {
            anchors.add(all.get(i).moved(start - tag.start(), Integer.MAX_VALUE));
        }
        append(original.html().substring(tag.start(), tag.end()), tag.kind(), tag.flags());
        if (tag.kind() == Tokens.Kind.START) {
            open.push(new Open(tag, start, html.length(), gap));
        }
    }

    /** Copies the gaps within a tag, and gives the index of the one that its element stands in for. */
    private int copyGaps(Piece.Tag tag, int shift) {
        int own = NO_GAP;
        List<PlacedGap> all = original.gaps();
        for (int i = original.firstGapFrom(tag.start());
                i < all.size() && all.get(i).start() < tag.end();
                i++) {
            PlacedGap gap = all.get(i);
            own = gap.isElement() ? gaps.size() : own;
            if (gap.isElement() || gap.start() > tag.start()) {
                gaps.add(gap.moved(shift));
            }
        }
        return own;
    }

    private void close() {
        Open element = open.pop();
        append("</" + element.tag.name() + ">", Tokens.Kind.END, element.tag.flags());
        if (element.gap != NO_GAP) {
            gaps.set(element.gap, gaps.get(element.gap).endingAt(html.length()));
        }
    }

    private void append(String text, Tokens.Kind kind, int flags) {
        tokens.add(kind, flags, html.append(text).length());
    }
}
