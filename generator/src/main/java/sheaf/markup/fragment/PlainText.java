package sheaf.markup.fragment;

import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Entities;
import sheaf.markup.source.Chars;
import sheaf.text.AsciiSet;

/**
 * The text that a reader sees in a fragment: entities decoded, spaces collapsed outside {@code pre}, a line feed between
 * blocks, and no scripts, styles or footnote numbers.
 */
final class PlainText {
    private static final int LONGEST_ENTITY = 33;
    private static final AsciiSet NOTABLE = new AsciiSet("&\n\t\r\f");

    private final String html;
    private char[] text;
    private int length;
    private boolean preformatted;

    private PlainText(String html, int capacity) {
        this.html = html;
        text = new char[capacity];
    }

    /** The text of a range. The places are filled with where its gaps, in order, start in that text. */
    static String of(Fragment fragment, int start, int end, int[] places) {
        var reader = new PlainText(fragment.html(), end - start);
        reader.read(fragment, start, end, places);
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

    private void read(Fragment fragment, int start, int end, int[] places) {
        Tokens tokens = fragment.tokens();
        List<PlacedGap> gaps = fragment.gaps();
        int first = fragment.firstGapFrom(start);
        int gap = first;
        int token = tokens.indexAt(start);
        for (int at = start; ; ) {
            int nextGap = gap < gaps.size() ? gaps.get(gap).start() : Integer.MAX_VALUE;
            if (at >= end && (end < html.length() || nextGap > end)) {
                return;
            }
            boolean inTag = at < end && !tokens.kind(token).isText() && nextGap < tokens.end(token);
            if (nextGap <= at || inTag) {
                if (gap - first < places.length) {
                    places[gap - first] = length;
                }
                add(gaps.get(gap++).gap());
            } else {
                int stop = Math.min(Math.min(tokens.end(token), end), nextGap);
                add(tokens.kind(token), tokens.flags(token), at, stop);
                token += stop == tokens.end(token) ? 1 : 0;
                at = stop;
            }
        }
    }

    private void add(Tokens.Kind kind, int flags, int start, int end) {
        if ((flags & Tokens.UNREAD) != 0) {
            return;
        }
        preformatted = (flags & Tokens.PREFORMATTED) != 0;
        if (kind == Tokens.Kind.TEXT) {
            add(start, end);
        } else if (kind == Tokens.Kind.CODE) {
            addCode(start, end);
        } else if ((flags & Tokens.BREAKS_LINE) != 0) {
            endLine();
        }
    }

    /** The highlighter escapes the code itself, so every angle bracket is part of one of its tags. */
    private void addCode(int start, int end) {
        int from = start;
        while (from < end) {
            int tag = html.indexOf('<', from);
            int stop = tag < 0 ? end : Math.min(tag, end);
            add(from, stop);
            from = stop == end ? end : html.indexOf('>', stop) + 1;
        }
    }

    private void add(Gap gap) {
        if (gap instanceof Gap.Wikilink link) {
            add(link.label());
        } else if (gap instanceof Gap.Item item) {
            add(item.label());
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
            } else if (preformatted || !Chars.isSpace(c)) {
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
