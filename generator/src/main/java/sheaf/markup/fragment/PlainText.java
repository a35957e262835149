package sheaf.markup.fragment;

import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Entities;
import sheaf.markup.source.Chars;
import sheaf.text.AsciiSet;

/**
 * The text that a reader sees in HTML: entities decoded, spaces collapsed outside {@code pre}, a line feed between
 * blocks, and no scripts, styles or footnote numbers.
 */
public final class PlainText {
    private static final int LONGEST_ENTITY = 33;
    private static final AsciiSet NOTABLE = new AsciiSet("&\n\t\r\f");

    private final String html;
    private char[] text;
    private int length;
    private int preformatted;

    private PlainText(String html, int capacity) {
        this.html = html;
        text = new char[capacity];
    }

    public static String of(Fragment fragment, int start, int end) {
        return locating(fragment, start, end, new int[0]);
    }

    /** The text of a range. The places are filled with where its links, in order, start in that text. */
    public static String locating(Fragment fragment, int start, int end, int[] places) {
        var reader = new PlainText(fragment.html(), end - start);
        List<Link> links = fragment.links()
                .subList(fragment.firstLinkFrom(start), fragment.links().size());
        reader.read(new Pieces(fragment, start, end), links, places);
        return reader.toText();
    }

    private String toText() {
        return new String(text, 0, lengthWithoutSpace());
    }

    private int lengthWithoutSpace() {
        int end = length;
        while (end > 0 && Chars.isSpace(text[end - 1])) {
            end--;
        }
        return end;
    }

    private void read(Pieces pieces, List<Link> links, int[] places) {
        int placed = 0;
        for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
            if (piece instanceof Piece.Text run) {
                add(run.start(), run.end());
                continue;
            }
            for (; placed < places.length && isPassed(links.get(placed), piece, pieces); placed++) {
                places[placed] = length;
            }
            if (piece instanceof HtmlTag tag) {
                add(tag, pieces);
            } else if (piece instanceof Piece.Gap gap) {
                add(gap.link());
            }
        }
    }

    private static boolean isPassed(Link link, Piece piece, Pieces pieces) {
        return link.offset() < pieces.position() || (piece instanceof Piece.Gap && link.offset() == pieces.position());
    }

    private void add(HtmlTag tag, Pieces pieces) {
        if (tag.name().equals("pre")) {
            preformatted = Math.max(0, preformatted + (tag.kind() == HtmlTag.Kind.START ? 1 : -1));
        }
        if (tag.name().equals("br") || Elements.isBlock(tag.name())) {
            endLine();
        } else if (pieces.isFootnoteMark(tag)) {
            pieces.skipElement(tag);
        }
    }

    private void add(Link link) {
        if (link.kind() != Link.Kind.EMBED) {
            add(link.label());
        }
        if (link.kind() == Link.Kind.ITEM) {
            endLine();
        }
    }

    private void add(String words) {
        reserve(words.length());
        words.getChars(0, words.length(), text, length);
        length += words.length();
    }

    /** Copies in bulk and then closes up in place, since most characters need nothing more. */
    private void add(int start, int end) {
        reserve(end - start);
        char[] chars = text;
        html.getChars(start, end, chars, length);
        int shift = start - length;
        int stop = length + end - start;
        int to = length;
        int from = length;
        while (from < stop) {
            char c = chars[from++];
            // One test passes both a letter and a lone space, so the end of a word is no surprise to the processor.
            if (!NOTABLE.contains(c) && to > 0 && Math.max(c, chars[to - 1]) > ' ') {
                chars[to++] = c;
            } else if (c == '&') {
                int semicolon = entityEnd(from + shift, end);
                String decoded = semicolon < 0 ? "" : decode(html.substring(from + shift, semicolon));
                if (decoded.isEmpty()) {
                    chars[to++] = c;
                } else {
                    decoded.getChars(0, decoded.length(), chars, to);
                    to += decoded.length();
                    from = semicolon + 1 - shift;
                }
            } else if (preformatted > 0 || !Chars.isSpace(c)) {
                chars[to++] = c;
            } else if (to > 0 && chars[to - 1] > ' ') {
                chars[to++] = ' ';
            }
        }
        length = to;
    }

    private int entityEnd(int start, int end) {
        for (int i = start; i < Math.min(end, start + LONGEST_ENTITY); i++) {
            if (html.charAt(i) == ';') {
                return i;
            }
        }
        return -1;
    }

    /** Empty if there is no such entity. */
    private static String decode(String name) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            default -> name.startsWith("#") ? decodeNumber(name) : Entities.getByName(name);
        };
    }

    private static String decodeNumber(String name) {
        boolean hex = Chars.startsIgnoringCase(name, 1, "x");
        try {
            int c = Integer.parseUnsignedInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
            boolean valid = c > 0 && Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE;
            return valid ? Character.toString(c) : "\uFFFD";
        } catch (NumberFormatException e) {
            return "";
        }
    }

    private void endLine() {
        length = lengthWithoutSpace();
        if (length > 0) {
            add("\n");
        }
    }

    private void reserve(int more) {
        if (length + more > text.length) {
            text = Arrays.copyOf(text, Math.max(length + more, text.length * 2));
        }
    }
}
