package sheaf.markup.bbcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sheaf.markup.html.FormulaElements;
import sheaf.markup.html.RawHtml;
import sheaf.markup.html.Wikilink;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** Divides BBCode into tokens. Whatever is not a known tag, rightly written, is words. */
final class BbLexer {
    private final Passage passage;
    private final String text;
    private final Set<BbTag> known;
    private final BbComponents components;
    private final List<BbToken> tokens = new ArrayList<>();
    private int wordsStart;

    private BbLexer(Passage passage, Set<BbTag> known, BbComponents components) {
        this.components = components;
        this.passage = passage;
        text = passage.text();
        this.known = known;
    }

    /** Wikilinks are known along with the tag {@code wiki}. */
    static List<BbToken> tokens(Passage passage, Set<BbTag> known, BbComponents components) {
        String text = passage.text();
        var lexer = new BbLexer(passage, known, components);
        int i = 0;
        while (i < text.length()) {
            i = Math.max(i + 1, lexer.read(i));
        }
        lexer.endWords(text.length());
        return lexer.tokens;
    }

    /** Reads a token if one starts here, and gives its end; else -1. */
    private int read(int start) {
        return switch (text.charAt(start)) {
            case '\n' -> add(new BbToken.LineEnd(), start, start + 1);
            case '!' -> wikilink(start, start + 1);
            case '[' -> text.startsWith("[[", start) ? wikilink(start, start) : tag(start);
            case '<' -> known.contains(BbTag.MORE) && text.startsWith("<!--", start) ? more(start) : -1;
            default -> -1;
        };
    }

    private int add(BbToken token, int start, int end) {
        endWords(start);
        tokens.add(token);
        wordsStart = end;
        return end;
    }

    private void endWords(int end) {
        if (end > wordsStart) {
            tokens.add(new BbToken.Words(text.substring(wordsStart, end), wordsStart));
        }
    }

    private int wikilink(int start, int brackets) {
        int end = known.contains(BbTag.WIKI) && text.startsWith("[[", brackets) ? Wikilink.end(text, brackets) : -1;
        return end < 0 ? -1 : add(new BbToken.Wiki(Wikilink.of(text.substring(start, end)), start), start, end);
    }

    private int more(int start) {
        int word = Chars.skipSpace(text, start + "<!--".length(), text.length());
        int end = Chars.skipSpace(text, word + "more".length(), text.length()) + "-->".length();
        return end <= text.length() && RawHtml.isMore(text.substring(start, end))
                ? add(new BbToken.Open(BbTag.MORE, "", start), start, end)
                : -1;
    }

    private int tag(int start) {
        boolean closes = Chars.at(text, start + 1) == '/';
        int nameStart = closes ? start + 2 : start + 1;
        int nameEnd = Chars.at(text, nameStart) == '*' ? nameStart + 1 : Chars.skipName(text, nameStart);
        String name = text.substring(nameStart, nameEnd);
        BbTag tag = BbTag.named(name);
        if (tag == null && !closes) {
            BbToken.Component component = components.at(start);
            return component == null ? -1 : add(component, start, component.end());
        }
        if (tag == null || !known.contains(tag)) {
            return -1;
        }
        if (tag == BbTag.MATH) {
            boolean opens = !closes && Chars.at(text, nameEnd) == ']';
            return opens && passage.source().options().hasFormulas() ? formula(start, nameEnd + 1) : -1;
        }
        if (Chars.at(text, nameEnd) == ']') {
            return closes ? add(new BbToken.Close(tag), start, nameEnd + 1) : open(tag, name, "", start, nameEnd + 1);
        }
        char separator = Chars.at(text, nameEnd);
        if (closes || !tag.takesValue() || (separator != '=' && separator != ' ')) {
            return -1;
        }
        int valueStart = Chars.skipSpace(text, nameEnd, text.length());
        boolean assigned = Chars.at(text, valueStart) == '=';
        valueStart = assigned ? valueStart + 1 : nameEnd;
        int bracket = valueEnd(valueStart);
        if (bracket < 0) {
            return -1;
        }
        String typed = text.substring(valueStart, bracket).strip();
        String value = unquoted(typed);
        // "[link to the map]" and "[list of birds]" are asides, not tags.
        boolean prose = !assigned && value.equals(typed) && value.indexOf(' ') >= 0 && tag != BbTag.QUOTE;
        return prose ? -1 : open(tag, name, value, start, bracket + 1);
    }

    /** A formula may hold brackets and line feeds, but no blank line, so one that is not closed takes nothing with it. */
    private int formula(int start, int contentStart) {
        String closer = "[/math]";
        for (int i = contentStart;
                i < text.length() && !text.startsWith("\n\n", i) && !Chars.startsIgnoringCase(text, i, "[math]");
                i++) {
            if (Chars.startsIgnoringCase(text, i, closer)) {
                var whole = new BbToken.Whole(BbTag.MATH, "", text.substring(contentStart, i), start);
                return add(whole, start, i + closer.length());
            }
        }
        FormulaElements.reportUnclosed(closer, passage.position(start), passage.source());
        return -1;
    }

    /** The bracket that ends a tag. Quotes let a value hold brackets. */
    private int valueEnd(int start) {
        boolean quoted = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && (quoted || Chars.skipSpaceBack(text, start, i) == start)) {
                quoted = !quoted;
            } else if (c == '\n' || (!quoted && (c == '[' || c == ']'))) {
                return c == ']' ? i : -1;
            }
        }
        return -1;
    }

    private static String unquoted(String value) {
        char first = Chars.at(value, 0);
        boolean quoted =
                value.length() > 1 && (first == '"' || first == '\'') && value.charAt(value.length() - 1) == first;
        return quoted ? value.substring(1, value.length() - 1).strip() : value;
    }

    private int open(BbTag tag, String name, String value, int start, int end) {
        if (tag != BbTag.CODE && tag.role() != BbTag.Role.LITERAL && !(tag == BbTag.URL && value.isEmpty())) {
            return add(new BbToken.Open(tag, value, start), start, end);
        }
        String closer = "[/" + name + "]";
        int contentEnd = end;
        while (contentEnd < text.length() && !endsContent(tag, closer, contentEnd)) {
            contentEnd++;
        }
        boolean closed = Chars.startsIgnoringCase(text, contentEnd, closer);
        if (!closed && tag != BbTag.CODE && tag != BbTag.C) {
            // With no end tag, what follows is ordinary text, and only a value can say what is meant.
            return value.isEmpty() ? -1 : add(new BbToken.Whole(tag, value, "", start), start, end);
        }
        var whole = new BbToken.Whole(tag, value, text.substring(end, contentEnd), start);
        return add(whole, start, closed ? contentEnd + closer.length() : contentEnd);
    }

    private boolean endsContent(BbTag tag, String closer, int index) {
        char c = text.charAt(index);
        boolean code = tag == BbTag.CODE || tag == BbTag.C;
        return c == '[' ? !code || Chars.startsIgnoringCase(text, index, closer) : c == '\n' && tag != BbTag.CODE;
    }
}
