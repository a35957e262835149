package sheaf.expression.syntax;

import java.util.HexFormat;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Regex;
import sheaf.expression.value.Timespans;

/** Reads strings, numbers, timespans and regular expressions from the text of an expression. */
final class LiteralParser {
    private LiteralParser() {}

    static String string(Cursor in) {
        int start = in.offset();
        String mark = String.valueOf(in.peek());
        String quote = in.sees(mark.repeat(3)) ? mark.repeat(3) : mark;
        in.advance(quote.length());
        var text = new StringBuilder();
        while (!in.sees(quote)) {
            if (in.atEnd()) {
                throw in.fault(start, "this string is never closed", "End it with " + quote + ".");
            }
            char c = in.peek();
            in.advance(1);
            if (c == '\\') {
                escape(in, text);
            } else {
                text.append(c);
            }
        }
        in.advance(quote.length());
        return text.toString();
    }

    /** A number, or a timespan if a unit follows it. */
    static Object number(Cursor in) {
        int start = in.offset();
        skipDigits(in);
        int wholeEnd = in.offset();
        if (in.peek() == '.' && Numbers.isDigit(in.peek(1))) {
            in.advance(1);
            skipDigits(in);
        }
        int sign = in.peek(1) == '-' || in.peek(1) == '+' ? 1 : 0;
        if ((in.peek() == 'e' || in.peek() == 'E') && Numbers.isDigit(in.peek(1 + sign))) {
            in.advance(1 + sign);
            skipDigits(in);
        }
        String digits = in.since(start);
        try {
            Number number = in.offset() == wholeEnd ? Numbers.ofDigits(digits) : (Number) Double.valueOf(digits);
            String unit = in.name();
            return unit.isEmpty() ? number : Timespans.of(number, unit);
        } catch (ValueException e) {
            throw e.at(in.position(start));
        }
    }

    static Regex regex(Cursor in) {
        int start = in.offset();
        in.advance(1);
        while (in.peek() != '/') {
            if (in.atEnd()) {
                throw in.fault(start, "this regular expression is never closed", "End it with /.");
            }
            in.advance(in.peek() == '\\' ? 2 : 1);
        }
        String pattern = in.since(start + 1);
        in.advance(1);
        try {
            return Regex.of(pattern);
        } catch (ValueException e) {
            throw e.at(in.position(start));
        }
    }

    private static void skipDigits(Cursor in) {
        while (Numbers.isDigit(in.peek())) {
            in.advance(1);
        }
    }

    /** As in Python, an unknown escape keeps its backslash, so {@code '\d+'} can be a pattern. */
    private static void escape(Cursor in, StringBuilder text) {
        int known = "nrt\\'\"".indexOf(in.peek());
        if (known >= 0) {
            text.append("\n\r\t\\'\"".charAt(known));
            in.advance(1);
        } else if (in.peek() == 'u') {
            text.append(codeUnit(in));
        } else {
            text.append('\\');
        }
    }

    private static char codeUnit(Cursor in) {
        int code = 0;
        for (int i = 1; i <= 4; i++) {
            if (!HexFormat.isHexDigit(in.peek(i))) {
                throw in.fault(
                        in.offset() - 1, "this escape needs four hexadecimal digits", "For a backslash, write two.");
            }
            code = code * 16 + HexFormat.fromHexDigit(in.peek(i));
        }
        in.advance(5);
        return (char) code;
    }
}
