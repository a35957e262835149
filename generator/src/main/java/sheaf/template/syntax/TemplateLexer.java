package sheaf.template.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.syntax.SourceText;

/** A moving place in a template. It knows the marks, comments and whitespace control, and leaves tags to the parser. */
final class TemplateLexer {
    private final SourceText source;
    private final String text;
    private int offset;

    /** Whether the last mark ended in a hyphen. */
    private boolean trimNext;

    TemplateLexer(SourceText source) {
        this.source = source;
        text = source.text();
    }

    int offset() {
        return offset;
    }

    Position position() {
        return source.position(offset);
    }

    /** The place of the first such piece from an offset on, or else of that offset. */
    Position positionOf(String piece, int from) {
        return source.position(Math.max(from, text.indexOf(piece, from)));
    }

    boolean atEnd() {
        return offset == text.length();
    }

    String between(int from, int to) {
        return text.substring(from, to);
    }

    /** Reads the text up to the next substitution or tag, without its comments. */
    String text() {
        var read = new StringBuilder();
        while (true) {
            read.append(textUpTo(nextMark()));
            if (!sees("{#")) {
                return read.toString();
            }
            skipComment();
        }
    }

    /** Moves past the white space that the last tag trims away, and gives the place where the text then starts. */
    Position startOfText() {
        if (trimNext) {
            skipSpaces();
        }
        return position();
    }

    /** Reads text as typed up to a tag of one of these names, and then that tag's name. Null if there is no such tag. */
    @Nullable
    String rawText(List<String> endTags) {
        int start = offset;
        for (int mark = text.indexOf("{%", start); mark >= 0; mark = text.indexOf("{%", mark + 2)) {
            offset = mark;
            if (endTags.contains(openTag()) && seesTagEnd()) {
                offset = start;
                String raw = textUpTo(mark);
                openTag();
                return raw;
            }
        }
        return null;
    }

    boolean seesSubstitution() {
        return sees("${");
    }

    Expression substitution() {
        Position start = position();
        if (text.indexOf('}', offset) < 0) {
            throw neverClosed(start, "${", "}");
        }
        offset += 2;
        Expression expression = expression(Set.of());
        if (!sees("}")) {
            throw unclosed(start, "${", "}", "Join two values with an operator, such as + or a comma.");
        }
        offset++;
        return expression;
    }

    /** Moves past the start of a tag, and gives its name, which is empty if it has none. */
    String openTag() {
        offset += sees("{%-") ? 3 : 2;
        return word();
    }

    boolean seesTagEnd() {
        skipSpaces();
        return sees("%}") || sees("-%}");
    }

    /** Whether a tag ends before another starts. */
    boolean tagEndFollows() {
        int end = text.indexOf("%}", offset);
        int next = text.indexOf("{%", offset);
        return end >= 0 && (next < 0 || end < next);
    }

    /** Moves past the end of the tag that started at a position. */
    void closeTag(Position start, String hint) {
        if (!seesTagEnd()) {
            throw unclosed(start, "{%", "%}", hint);
        }
        trimNext = sees("-");
        offset += trimNext ? 3 : 2;
    }

    Expression expression(Set<String> stopWords) {
        Expression expression = Expression.parsePrefix(source, offset, text.length(), stopWords);
        offset = expression.end();
        return expression;
    }

    /** Moves past the next word, which may be empty. It is interned, as expressions' names are, for quick look-up. */
    String word() {
        skipSpaces();
        int start = offset;
        while (!atEnd() && (text.charAt(offset) == '_' || Character.isUnicodeIdentifierPart(text.charAt(offset)))) {
            offset++;
        }
        return text.substring(start, offset).intern();
    }

    /** Moves past a symbol if it comes next. */
    boolean take(String symbol) {
        skipSpaces();
        boolean seen = sees(symbol);
        offset += seen ? symbol.length() : 0;
        return seen;
    }

    boolean sees(String expected) {
        return text.startsWith(expected, offset);
    }

    void skipSpaces() {
        while (!atEnd() && Character.isWhitespace(text.charAt(offset))) {
            offset++;
        }
    }

    static SiteException neverClosed(Position start, String opener, String closer) {
        return new SiteException(
                start, "this " + opener + " is never closed", "End it with " + closer + ". " + literalHint(opener));
    }

    static String literalHint(String mark) {
        return "To show it as text, write {% emit \"" + mark + "\" %}.";
    }

    private int nextMark() {
        for (int brace = text.indexOf('{', offset); brace >= 0; brace = text.indexOf('{', brace + 1)) {
            if (brace > offset && text.charAt(brace - 1) == '$') {
                return brace - 1;
            }
            if (text.startsWith("{%", brace) || text.startsWith("{#", brace)) {
                return brace;
            }
        }
        return text.length();
    }

    private String textUpTo(int mark) {
        String piece = text.substring(offset, mark);
        offset = mark;
        piece = trimNext ? piece.stripLeading() : piece;
        trimNext = false;
        return sees("{%-") || sees("{#-") ? piece.stripTrailing() : piece;
    }

    private void skipComment() {
        Position start = position();
        int open = 0;
        do {
            if (atEnd()) {
                throw neverClosed(start, "{#", "#}");
            }
            int change = sees("{#") ? 1 : sees("#}") ? -1 : 0;
            open += change;
            offset += change == 0 ? 1 : 2;
        } while (open > 0);
        trimNext = text.startsWith("-#}", offset - 3);
    }

    /** Blames the opening mark if its closer is not on the line at all, and otherwise what stands in the closer's place. */
    private SiteException unclosed(Position start, String opener, String closer, String hint) {
        int next = text.indexOf(closer, offset);
        int lineEnd = text.indexOf('\n', offset);
        if (next < 0 || (lineEnd >= 0 && lineEnd < next)) {
            return neverClosed(start, opener, closer);
        }
        Position here = position();
        String word = word();
        String found = word.isEmpty() ? Character.toString(text.codePointAt(offset)) : word;
        return new SiteException(
                here,
                "expected " + closer + ", but found \"" + found + "\"",
                found.equals("=") ? "To compare two values, write ==." : hint);
    }
}
