package sheaf.highlight;

/** Marks TOML's tables, keys, strings, constants and comments. */
final class TomlLexer implements Lexer {
    @Override
    public void mark(String code, Spans spans) {
        int openLists = 0;
        boolean lineStart = true;
        for (int at = 0; at < code.length(); ) {
            char c = code.charAt(at);
            int end = at + 1;
            if (c == '#') {
                end = Lines.end(code, at);
                spans.mark(at, end, Style.COMMENT);
            } else if (c == '[' && lineStart && openLists == 0) {
                end = headingEnd(code, at);
                spans.mark(at, end, Style.TAG);
            } else if (c == '[' || c == ']') {
                openLists = Math.max(0, openLists + (c == '[' ? 1 : -1));
            } else if (c == '"' || c == '\'' || isBare(c)) {
                end = isBare(c) ? bareEnd(code, at) : stringEnd(code, at);
                markWord(code, at, end, spans);
            }
            lineStart = c == '\n' || (lineStart && Character.isWhitespace(c));
            at = end;
        }
    }

    private static void markWord(String code, int start, int end, Spans spans) {
        char first = code.charAt(start);
        if (code.startsWith("=", Lines.skipSpaces(code, end))) {
            spans.mark(start, end, Style.ATTRIBUTE);
        } else if (!isBare(first)) {
            spans.mark(start, end, Style.STRING);
        } else if (isConstant(code.substring(first == '+' || first == '-' ? start + 1 : start, end))) {
            spans.mark(start, end, Style.CONSTANT);
        }
    }

    private static boolean isConstant(String word) {
        return switch (word) {
            case "true", "false", "inf", "nan" -> true;
            default -> !word.isEmpty() && Character.isDigit(word.charAt(0));
        };
    }

    private static int headingEnd(String code, int start) {
        int end = start;
        while (end < code.length() && code.charAt(end) != '\n' && code.charAt(end) != '#') {
            end++;
        }
        return start + code.substring(start, end).stripTrailing().length();
    }

    private static int bareEnd(String code, int start) {
        int end = start;
        while (end < code.length() && isBare(code.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int stringEnd(String code, int start) {
        String quote = code.substring(start, start + 1);
        boolean manyLines = code.startsWith(quote.repeat(3), start);
        String closing = manyLines ? quote.repeat(3) : quote;
        int at = start + closing.length();
        while (at < code.length() && (manyLines || code.charAt(at) != '\n')) {
            if (code.startsWith(closing, at)) {
                return at + closing.length();
            }
            at += code.charAt(at) == '\\' && quote.equals("\"") ? 2 : 1;
        }
        return Math.min(at, code.length());
    }

    private static boolean isBare(char c) {
        return Character.isLetterOrDigit(c) || "_-+.:".indexOf(c) >= 0;
    }
}
