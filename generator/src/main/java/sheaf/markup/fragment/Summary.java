package sheaf.markup.fragment;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Formula;

/** The opening text of a page, which stands for it in lists. It is gathered from one fragment after another. */
public final class Summary {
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

    /** The part of a fragment before its "more" mark; null if it has none. */
    public static @Nullable Fragment beforeMoreMark(Fragment body) {
        Tokens tokens = body.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.kind(i) == Tokens.Kind.MORE) {
                return Excerpt.of(body, 0, tokens.start(i));
            }
        }
        return null;
    }

    public boolean isComplete() {
        return complete;
    }

    /** Notes that something other than prose comes next, which ends a summary that has begun. */
    public void interrupt() {
        complete = length > 0;
    }

    /** As much of a fragment's opening text as the summary still has room for. */
    public Fragment take(Fragment body) {
        var excerpt = new Excerpt(body);
        var pieces = new Pieces(body, 0, body.html().length());
        for (Piece piece = pieces.next(); piece != null && !complete; piece = pieces.next()) {
            if (piece instanceof Piece.Tag tag && introducesMore(tag, body.html())) {
                complete = true;
            } else if (piece instanceof Piece.Tag tag && startsTooLongFormula(tag, body.html())) {
                cutShort(excerpt);
            } else if (piece instanceof Piece.Tag tag) {
                add(tag, pieces, excerpt);
            } else if (piece instanceof Piece.Text run) {
                add(run, body.html(), excerpt);
            } else if (piece instanceof Piece.Link link && link.placed().gap() instanceof Gap.Wikilink wikilink) {
                add(link, wikilink.label(), excerpt);
            }
        }
        excerpt.dropEmptyElements();
        return excerpt.finish();
    }

    /** A short paragraph that ends in a colon makes no sense without what follows, and the summary can do without it. */
    private boolean introducesMore(Piece.Tag tag, String html) {
        if (length < ENOUGH / 2
                || tag.kind() != Tokens.Kind.START
                || !tag.name().equals("p")) {
            return false;
        }
        int end = html.indexOf("</p>", tag.end());
        return end - tag.end() < MOST && Chars.at(html, end - 1) == ':';
    }

    /** Half a formula cannot be typeset, so the summary ends before one that it has no room for. */
    private boolean startsTooLongFormula(Piece.Tag tag, String html) {
        int attributes = tag.start() + "<span ".length();
        if (!tag.name().equals("span")
                || !(html.startsWith(Formula.IN_TEX, attributes) || html.startsWith(Formula.IN_MATHML, attributes))) {
            return false;
        }
        int end = html.indexOf("</span>", tag.end());
        // The TeX is the last text in the element, and in MathML only end tags follow it.
        while (html.charAt(end - 1) == '>' && end > tag.end()) {
            end = html.lastIndexOf('<', end - 1);
        }
        int typed = end - html.lastIndexOf('>', end - 1) - 1;
        return length + typed > MOST;
    }

    private void add(Piece.Tag tag, Pieces pieces, Excerpt excerpt) {
        String name = tag.name();
        if (tag.kind() == Tokens.Kind.END) {
            if (!excerpt.dropIfEmpty()) {
                excerpt.add(tag);
            }
            complete = length >= ENOUGH && Elements.isBlock(name);
        } else if (LEFT_OUT.contains(name)
                || Elements.isHeading(name)
                || Elements.OPAQUE.contains(name)
                || (tag.flags() & Tokens.UNREAD) != 0) {
            pieces.skipElement(tag);
            complete = length > 0 && Elements.isBlock(name);
        } else if (!name.isEmpty()) {
            excerpt.add(tag);
        }
    }

    private void add(Piece.Link link, String label, Excerpt excerpt) {
        length += label.length();
        if (length <= MOST) {
            excerpt.add(link);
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
            excerpt.add(
                    new Piece.Text(run.kind(), run.flags(), run.start(), cut(html, run.start(), run.start() + room)));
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
                        || SentenceEnds.isAt(text, text.length() - 1)
                        || SentenceEnds.isAt(text + " ", text.length()));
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
