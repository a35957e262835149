package sheaf.expression.format;

import sheaf.expression.host.ValueException;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Texts;

/**
 * Python's format specification: {@code [[fill]align][sign][z][#][0][width][grouping][.precision][type]}.
 *
 * <p>A character that was left out is {@link #UNSET}, and a precision that was left out is negative.
 *
 * @param zeroPadded whether a 0 stands before the width
 * @param unsignedZero whether {@code z} was given, which drops the sign of a negative zero
 */
public record FormatSpec(
        String source,
        String fill,
        char align,
        char sign,
        boolean unsignedZero,
        boolean alternate,
        boolean zeroPadded,
        int width,
        char grouping,
        int precision,
        char type) {
    static final char UNSET = '\0';

    private static final String ALIGNMENTS = "<>^=";

    public static FormatSpec parse(String source) {
        var in = new Reader(source);
        int fillLength = Character.charCount(source.codePointAt(0));
        boolean filled = source.length() > fillLength && ALIGNMENTS.indexOf(source.charAt(fillLength)) >= 0;
        in.offset = filled ? fillLength : 0;
        char align = in.oneOf(ALIGNMENTS);
        char sign = in.oneOf("+- ");
        boolean unsignedZero = in.oneOf("z") != UNSET;
        boolean alternate = in.oneOf("#") != UNSET;
        boolean zeroPadded = !filled && in.oneOf("0") != UNSET;
        int width = Math.max(0, in.number());
        char grouping = in.oneOf(",_");
        boolean pointed = in.oneOf(".") != UNSET;
        int precision = pointed ? in.number() : -1;
        char type = in.oneOf("bcdeEfFgGnosxX%");
        if (in.offset < source.length() || (pointed && precision < 0)) {
            throw new ValueException(
                    Printer.excerpt(source) + " is not a format for a number or a string",
                    "Formats are Python's, such as ',.2f' or '>10'. To format text as a date, convert it with date: first.");
        }
        String fill = filled ? source.substring(0, fillLength) : zeroPadded ? "0" : " ";
        return new FormatSpec(
                source, fill, align, sign, unsignedZero, alternate, zeroPadded, width, grouping, precision, type);
    }

    /** Formats the text of a value that is no number. */
    public String formatText(String text, Object value) {
        if ((type != UNSET && type != 's')
                || sign != UNSET
                || grouping != UNSET
                || align == '='
                || alternate
                || unsignedZero) {
            throw unfit(value);
        }
        boolean cut = precision >= 0 && precision < Texts.length(text);
        return pad("", cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, '<');
    }

    /** Fills up to the width. The alignment {@code =} puts the filling between the prefix and the body. */
    String pad(String prefix, String body, char usualAlign) {
        int room = Math.max(0, width - prefix.length() - Texts.length(body));
        return switch (align == UNSET ? usualAlign : align) {
            case '<' -> prefix + body + fill.repeat(room);
            case '^' -> fill.repeat(room / 2) + prefix + body + fill.repeat(room - room / 2);
            case '=' -> prefix + fill.repeat(room) + body;
            default -> fill.repeat(room) + prefix + body;
        };
    }

    ValueException unfit(Object value) {
        return new ValueException(
                "the format " + Printer.excerpt(source) + " does not fit " + Kinds.of(value),
                "Change the format, or convert the value with int:, float: or str:.");
    }

    private static final class Reader {
        private final String source;
        private int offset;

        Reader(String source) {
            this.source = source;
        }

        char oneOf(String choices) {
            return offset < source.length() && choices.indexOf(source.charAt(offset)) >= 0
                    ? source.charAt(offset++)
                    : UNSET;
        }

        /** Negative if there are no digits. */
        int number() {
            long number = -1;
            for (char digit = oneOf("0123456789"); digit != UNSET; digit = oneOf("0123456789")) {
                number = Math.min(Integer.MAX_VALUE, Math.max(number, 0) * 10 + digit - '0');
            }
            return (int) number;
        }
    }
}
