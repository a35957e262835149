package sheaf.expression.syntax;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.value.Printer;

/** A moving place in the text of an expression. */
public final class Cursor {
    private final SourceText source;
    private final String text;
    private final int end;
    private int offset;

    public Cursor(SourceText source, int from, int to) {
        this.source = source;
        this.text = source.text();
        this.offset = from;
        this.end = to;
    }

    public int offset() {
        return offset;
    }

    void moveTo(int target) {
        offset = target;
    }

    void advance(int count) {
        offset += count;
    }

    boolean atEnd() {
        return offset >= end;
    }

    char peek() {
        return peek(0);
    }

    /** The character that far ahead, or NUL past the end. */
    char peek(int ahead) {
        return offset + ahead < end ? text.charAt(offset + ahead) : '\0';
    }

    /** The text from an earlier offset up to here. */
    String since(int start) {
        return text.substring(start, offset);
    }

    /** Moves past spaces, and gives the character after them. */
    public char skipSpaces() {
        while (Character.isWhitespace(peek())) {
            offset++;
        }
        return peek();
    }

    boolean sees(String expected) {
        return offset + expected.length() <= end && text.startsWith(expected, offset);
    }

    /** Moves past a symbol or whole words if they come next. A space between words stands for any run of spaces. */
    public boolean take(String expected) {
        skipSpaces();
        int start = offset;
        for (int i = 0; i < expected.length(); i++) {
            char c = expected.charAt(i);
            if (c == ' ' && Character.isWhitespace(peek())) {
                skipSpaces();
            } else if (c == peek()) {
                offset++;
            } else {
                offset = start;
                return false;
            }
        }
        if (Character.isLetter(expected.charAt(0)) && seesNamePart()) {
            offset = start;
            return false;
        }
        return true;
    }

    boolean seesNamePart() {
        return isNamePart(peek());
    }

    /** Moves past the letters, digits and underscores here. Equal names are one object, so look-ups are quick. */
    String name() {
        int start = offset;
        while (seesNamePart()) {
            offset++;
        }
        return since(start).intern();
    }

    Position position() {
        return source.position(offset);
    }

    Position position(int at) {
        return source.position(at);
    }

    public SiteException fault(int at, String message, String hint) {
        return new SiteException(source.position(at), message, hint);
    }

    /** A fault here, which says what stands in the place of the expected thing. */
    SiteException expected(String what, String hint) {
        skipSpaces();
        int start = offset;
        if (atEnd()) {
            return fault(start, "expected " + what + ", but the expression ends", hint);
        }
        if (name().isEmpty()) {
            offset = Math.min(end, start + Character.charCount(text.codePointAt(start)));
        }
        return fault(start, "expected " + what + ", but found " + Printer.excerpt(since(start)), hint);
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    public static boolean isNamePart(char c) {
        return c < 0x80 ? Character.isLetterOrDigit(c) || c == '_' : Character.isUnicodeIdentifierPart(c);
    }
}
