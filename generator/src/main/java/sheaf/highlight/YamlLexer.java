package sheaf.highlight;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Marks YAML's keys, quoted strings, constants and comments. The library's lexer finds no keys. */
final class YamlLexer implements Lexer {
    private static final Pattern DASHES = Pattern.compile("[ \\t]*+(?:- ++)*+");
    private static final Pattern KEY =
            Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s#\"'\\[{](?:[^:#]|:(?=\\S))*+)(?=:(?: |$))");
    private static final Pattern VALUE = Pattern.compile("(?<comment>(?<!\\S)#.*)"
            + "|(?<string>\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^']|'')*+')"
            + "|(?<constant>(?:true|false|null|~|[-+]?\\d[\\d._:TZ+-]*+)(?= *+(?:$|[,\\]}#])))"
            + "|(?<block>[|>][-+\\d]*+(?= *+(?:$|#)))"
            + "|(?<anchor>[&*][\\w-]++)"
            + "|[^\\s,:\\[\\]{}](?:[^,\\]}#:]|:(?! )|(?<=\\S)#)*+");

    @Override
    public void mark(String code, Spans spans) {
        Matcher dashes = DASHES.matcher(code);
        Matcher key = KEY.matcher(code);
        Matcher value = VALUE.matcher(code);
        // Lines indented further than this belong to a block of text.
        int blockIndent = Integer.MAX_VALUE;
        for (int start = 0, end; start < code.length(); start = end + 1) {
            end = Lines.end(code, start);
            int first = Lines.skipSpaces(code, start);
            if (first == end || end - start > Lines.MAX_LENGTH) {
                continue;
            }
            if (first - start > blockIndent) {
                spans.mark(first, end, Style.STRING);
                continue;
            }
            int at = dashes.region(start, end).lookingAt() ? dashes.end() : first;
            int indent = first - start;
            if (key.region(at, end).lookingAt()) {
                spans.mark(at, key.end(), Style.ATTRIBUTE);
                indent = at - start;
                at = key.end() + 1;
            }
            blockIndent = markValues(value.region(at, end), spans) ? indent : Integer.MAX_VALUE;
        }
    }

    /** Returns whether a block of text starts on the next line. */
    private static boolean markValues(Matcher value, Spans spans) {
        boolean block = false;
        while (value.find()) {
            block |= value.start("block") >= 0;
            Style style = style(value);
            if (style != null) {
                spans.mark(value.start(), value.end(), style);
            }
        }
        return block;
    }

    private static @Nullable Style style(Matcher value) {
        if (value.start("comment") >= 0) {
            return Style.COMMENT;
        }
        if (value.start("string") >= 0) {
            return Style.STRING;
        }
        if (value.start("constant") >= 0) {
            return Style.CONSTANT;
        }
        return value.start("anchor") >= 0 ? Style.VARIABLE : null;
    }
}
