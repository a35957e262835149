package sheaf.highlight;

/**
 * Marks shell code. A word is a command or a keyword by its place, which the library's lexer ignores: it colours
 * {@code install} in {@code npm install}, and not {@code npm}.
 */
final class ShellLexer implements Lexer {
    private static final String ENDS_WORD = " \t\n;|&()<>\"'`$";

    @Override
    public void mark(String code, Spans spans) {
        mark(code, 0, code.length(), spans);
    }

    /** Marks a part of the code that ends at the end of a line. */
    void mark(String code, int from, int to, Spans spans) {
        boolean commandNext = true;
        for (int at = from, end; at < to; at = end) {
            char c = code.charAt(at);
            boolean wordStart = at == from || Character.isWhitespace(code.charAt(at - 1));
            end = at + 1;
            if (c == '#' && wordStart) {
                end = Lines.end(code, at);
                spans.mark(at, end, Style.COMMENT);
            } else if (c == '\\') {
                end = at + 2;
            } else if (c == '"' || c == '\'') {
                end = quoted(code, at, to, spans);
                commandNext &= !wordStart;
            } else if (c == '$' && commandNext && code.startsWith(" ", end)) {
                spans.mark(at, end, Style.PREPROCESSOR);
            } else if (c == '$') {
                end = variable(code, at, spans);
                commandNext &= !wordStart;
            } else if ("\n;|&(`".indexOf(c) >= 0) {
                commandNext = true;
            } else if (ENDS_WORD.indexOf(c) < 0) {
                end = wordEnd(code, at);
                commandNext = commandNext && command(code, at, end, spans);
            }
        }
    }

    /** Marks a word that stands where a command may, and returns whether the command is still to come. */
    private static boolean command(String code, int start, int end, Spans spans) {
        String word = code.substring(start, end);
        int equals = word.indexOf('=');
        if (equals > 0) {
            spans.mark(start, start + equals, Style.VARIABLE);
            return true;
        }
        boolean leadsOn =
                switch (word) {
                    case "if", "then", "elif", "else", "while", "until", "do" -> true;
                    default -> false;
                };
        boolean keyword =
                switch (word) {
                    case "fi", "for", "done", "case", "esac", "function", "select", "return", "export", "local" -> true;
                    default -> leadsOn;
                };
        if (keyword || Character.isLowerCase(word.charAt(0)) || word.startsWith("./")) {
            spans.mark(start, end, keyword ? Style.KEYWORD : Style.FUNCTION);
        }
        return leadsOn;
    }

    /** An apostrophe in pasted output or prose opens no string: neither one inside a word, nor one never closed. */
    private static int quoted(String code, int start, int to, Spans spans) {
        char quote = code.charAt(start);
        int limit = Math.min(to, start + Lines.MAX_LENGTH);
        int at = start + 1;
        while (at < limit && code.charAt(at) != quote) {
            at += quote == '"' && code.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= limit || (quote == '\'' && start > 0 && Character.isLetter(code.charAt(start - 1)))) {
            return start + 1;
        }
        spans.mark(start, at + 1, Style.STRING);
        return at + 1;
    }

    private static int variable(String code, int start, Spans spans) {
        boolean braced = code.startsWith("{", start + 1);
        int end = start + (braced ? 2 : 1);
        while (end < code.length() && (braced ? "}\n".indexOf(code.charAt(end)) < 0 : isInName(code.charAt(end)))) {
            end++;
        }
        if (end < code.length()
                && (braced ? code.charAt(end) == '}' : end == start + 1 && "@*#?!".indexOf(code.charAt(end)) >= 0)) {
            end++;
        }
        if (end > start + 1) {
            spans.mark(start, end, Style.VARIABLE);
        }
        return end;
    }

    private static int wordEnd(String code, int start) {
        int end = start;
        while (end < code.length() && ENDS_WORD.indexOf(code.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
