package sheaf.markup.fragment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import sheaf.text.Html;

/** A well-formed copy of some of a fragment's pieces, with their gaps. */
public final class Excerpt {
    /** An element of the copy that is not closed yet. */
    private record Open(String name, int start, int contentStart) {}

    private final Fragment original;
    private final StringBuilder html = new StringBuilder();
    private final List<Link> links = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    public Excerpt(Fragment original) {
        this.original = original;
    }

    /** A range that starts and ends between tags. Items get a list around them, and loose ends are tied. */
    public static Fragment of(Fragment original, int start, int end) {
        var excerpt = new Excerpt(original);
        var pieces = new Pieces(original, start, end);
        for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
            excerpt.add(piece);
        }
        return excerpt.finish();
    }

    public int depth() {
        return open.size();
    }

    public void add(Piece piece) {
        if (piece instanceof Piece.Text run) {
            html.append(original.html().substring(run.start(), run.end()));
        } else if (piece instanceof Piece.Gap gap) {
            links.add(gap.link().at(html.length(), gap.link().context()));
        } else if (piece instanceof HtmlTag tag) {
            if (tag.kind() != HtmlTag.Kind.END) {
                start(tag);
            } else if (!open.isEmpty()) {
                close();
            }
        }
    }

    /** What a reader would see of the copy, with no space at its end. */
    public String textSoFar() {
        return new Fragment(html.toString(), links, List.of()).text();
    }

    public void addText(String text) {
        Html.escape(text, html);
    }

    /** Takes back the innermost open element if nothing is in it, and tells whether it did. */
    public boolean dropIfEmpty() {
        Open element = open.peek();
        if (element == null) {
            return false;
        }
        boolean holdsGap = !links.isEmpty() && links.get(links.size() - 1).offset() >= element.contentStart;
        if (holdsGap || !html.substring(element.contentStart).isBlank()) {
            return false;
        }
        open.pop();
        html.setLength(element.start);
        while (!links.isEmpty() && links.get(links.size() - 1).offset() > element.start) {
            links.remove(links.size() - 1);
        }
        while (!anchors.isEmpty() && anchors.get(anchors.size() - 1).offset() > element.start) {
            anchors.remove(anchors.size() - 1);
        }
        return true;
    }

    public void dropEmptyElements() {
        boolean dropped = true;
        while (dropped) {
            dropped = dropIfEmpty();
        }
    }

    public Fragment finish() {
        while (!open.isEmpty()) {
            close();
        }
        anchors.replaceAll(anchor -> anchor.moved(0, html.length()));
        return new Fragment(html.toString(), List.copyOf(links), List.copyOf(anchors));
    }

    private void start(HtmlTag tag) {
        if (tag.name().equals("li") && open.isEmpty()) {
            int start = html.length();
            open.push(new Open("ul", start, html.append("<ul>").length()));
        }
        int start = html.length();
        int shift = start - tag.start();
        List<Link> allLinks = original.links();
        for (int i = original.firstLinkFrom(tag.start() + 1);
                i < allLinks.size() && allLinks.get(i).offset() < tag.end();
                i++) {
            Link link = allLinks.get(i);
            links.add(link.at(link.offset() + shift, link.context()));
        }
        List<Anchor> allAnchors = original.anchors();
        for (int i = original.firstAnchorFrom(tag.start());
                i < allAnchors.size() && allAnchors.get(i).offset() < tag.end();
                i++) {
            anchors.add(allAnchors.get(i).moved(shift, Integer.MAX_VALUE));
        }
        html.append(original.html().substring(tag.start(), tag.end()));
        if (tag.kind() == HtmlTag.Kind.START) {
            open.push(new Open(tag.name(), start, html.length()));
        }
    }

    private void close() {
        html.append("</").append(open.pop().name).append('>');
    }
}
