package sheaf.highlight;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Runs one of RSyntaxTextArea's lexers, which read a line at a time and need no window. */
record LibraryLexer(TokenMaker maker, Dialect dialect) implements Lexer {

    @Override
    public void mark(String code, Spans spans) {
        char[] characters = code.toCharArray();
        if (dialect == Dialect.RUST) {
            disguiseLifetimes(characters);
        }
        int state = dialect == Dialect.PHP && !code.contains("<?") ? stateAfter("<?php ") : TokenTypes.NULL;
        for (int start = 0; start < code.length(); ) {
            int end = Lines.end(code, start);
            if (end - start <= Lines.MAX_LENGTH) {
                Token first = maker.getTokenList(new Segment(characters, start, end - start), state, start);
                state = markLine(first, code, end, spans);
            }
            start = end + 1;
        }
    }

    /** The lexer takes the apostrophe of {@code 'a} for an open quote and gives up on the line, so it is shown a name. */
    private static void disguiseLifetimes(char[] code) {
        for (int i = 0; i + 2 < code.length; i++) {
            if (code[i] == '\'' && Character.isJavaIdentifierStart(code[i + 1]) && code[i + 2] != '\'') {
                code[i] = '_';
            }
        }
    }

    /** Snippets of PHP leave out the tag that switches its lexer from HTML to code. */
    private int stateAfter(String line) {
        return maker.getLastTokenTypeOnLine(new Segment(line.toCharArray(), 0, line.length()), TokenTypes.NULL);
    }

    /** Returns the state in which the next line starts, which is the type of the last token. */
    private int markLine(Token first, String code, int lineEnd, Spans spans) {
        int type = TokenTypes.NULL;
        for (Token token = first; token != null; token = token.getNextToken()) {
            type = token.getType();
            if (type <= TokenTypes.NULL || type == TokenTypes.WHITESPACE) {
                continue;
            }
            int start = token.getOffset();
            int end = Math.min(token.getEndOffset(), lineEnd);
            Style style = start < end ? dialect.style(type, code, start, end) : null;
            if (style != null) {
                spans.mark(start, end, style);
            }
        }
        return type;
    }
}
