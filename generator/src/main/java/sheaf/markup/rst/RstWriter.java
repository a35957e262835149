package sheaf.markup.rst;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HeadingIds;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.RawHtml;
import sheaf.markup.html.Wikilink;
import sheaf.markup.source.Passage;

/** Writes what Docutils has made of one passage. */
final class RstWriter {
    /** Docutils gives the line of a block. A link is looked for this many characters on from there. */
    private static final int REACH = 2000;

    private final Passage passage;
    private final FragmentBuilder out;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

    /** The ids of headings, by those that Docutils gave them. */
    private final Map<String, String> ids = new HashMap<>();

    private final Deque<OpenElement> headings = new ArrayDeque<>();

    RstWriter(Passage passage, FragmentBuilder out) {
        this.passage = passage;
        this.out = out;
        String text = passage.text();
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            lineStarts.add(end + 1);
        }
    }

    void write(List<RstPart> parts) {
        // A link may come before its heading.
        for (RstPart part : parts) {
            if (part.kind() == RstPart.Kind.NAME) {
                ids.put(part.detail(), out.claimId(HeadingIds.of(part.text().replace('\n', ' '))));
            }
        }
        parts.forEach(this::write);
    }

    /** Where something that was typed in a part's block is, or else where the block starts. */
    Position position(RstPart part, String typed) {
        String text = passage.text();
        int start = lineStarts.get(Math.max(0, Math.min(part.line(), lineStarts.size()) - 1));
        int found =
                text.substring(start, Math.min(text.length(), start + REACH)).indexOf(typed);
        return passage.position(start + Math.max(0, found));
    }

    private void write(RstPart part) {
        switch (part.kind()) {
            case HTML -> html(part.text(), part);
            case TEXT -> text(part);
            case CODE -> out.html().close(out.codeBlock(part.text(), part.detail()));
            case HEADING -> {
                OpenElement heading = out.html().open(part.text());
                out.anchor(Anchor.Kind.HEADING, heading, heading, requireNonNull(ids.get(part.detail())));
                headings.push(heading);
            }
            case LABEL -> {
                if (!part.text().equals(ids.get(part.detail()))) {
                    html("<span" + FragmentBuilder.attribute("id", part.text()) + "></span>", part);
                }
            }
            case END -> {
                out.html().close(headings.pop());
                out.html().newline();
            }
            case REFERENCE -> {
                String id = ids.getOrDefault(part.text(), part.text());
                html("<a" + FragmentBuilder.attribute("href", "#" + id) + ">", part);
            }
            case NAME, FIELD, WARNING, ERROR -> {}
        }
    }

    private void html(String html, RstPart part) {
        RawHtml.write(html, offset -> position(part, part.detail()), out);
    }

    private void text(RstPart part) {
        String text = part.text();
        int written = 0;
        for (int open = text.indexOf("[["); open >= 0; open = text.indexOf("[[", Math.max(open + 1, written))) {
            int end = Wikilink.end(text, open);
            if (end >= 0) {
                int start = open > written && text.charAt(open - 1) == '!' ? open - 1 : open;
                String typed = text.substring(start, end);
                out.html().text(text.substring(written, start));
                out.wikilink(Wikilink.of(typed), position(part, typed));
                written = end;
            }
        }
        out.html().text(text.substring(written));
    }
}
