package sheaf.logic.xml;

import sheaf.diagnostic.Position;
import sheaf.expression.syntax.SourceText;

/**
 * Finds start tags and their attributes in the text, since the parser only says where a tag ends. It follows behind the
 * parser, so all that it passes over is well-formed.
 */
final class TagFinder {
    private final SourceText source;
    private final String text;
    private int offset;

    /** Where an attribute's name and value start, and the value as it was typed. */
    record Place(Position name, Position value, String typed) {
        /** The parser's value with the line ends put back. */
        SourceText source(String parsed) {
            var restored = new StringBuilder(parsed);
            int at = 0;
            for (int i = 0; i < typed.length() && at < parsed.length(); i++) {
                char c = typed.charAt(i);
                if (c == '\n') {
                    restored.setCharAt(at, c);
                }
                at += c == '&' ? Character.charCount(parsed.codePointAt(at)) : 1;
                i = c == '&' ? typed.indexOf(';', i) : i;
            }
            return new SourceText(restored.toString(), value);
        }
    }

    TagFinder(SourceText source) {
        this.source = source;
        text = source.text();
    }

    /** Moves to the next start tag or DOCTYPE. */
    Position nextTag() {
        while (true) {
            offset = text.indexOf('<', offset);
            if (!skip("<!--", "-->") && !skip("<![CDATA[", "]]>") && !skip("<?", "?>") && !skip("</", ">")) {
                return source.position(offset);
            }
        }
    }

    /** Moves past the next attribute of the tag. */
    Place nextAttribute(String name) {
        int equals = text.indexOf('=', offset);
        int open = equals + 1;
        while (text.charAt(open) != '"' && text.charAt(open) != '\'') {
            open++;
        }
        offset = text.indexOf(text.charAt(open), open + 1);
        return new Place(
                source.position(text.lastIndexOf(name, equals)),
                source.position(open + 1),
                text.substring(open + 1, offset));
    }

    /** Moves past the end of the tag, to where its content starts. */
    Position content() {
        offset = text.indexOf('>', offset) + 1;
        return source.position(offset);
    }

    private boolean skip(String open, String close) {
        boolean found = text.startsWith(open, offset);
        if (found) {
            offset = text.indexOf(close, offset + open.length()) + close.length();
        }
        return found;
    }
}
