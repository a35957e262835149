package sheaf.highlight;

import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Runs one of RSyntaxTextArea's lexers, which read a line at a time and need no window. */
record LibraryLexer(TokenMaker maker, Dialect dialect) implements Lexer {
    /** Some of the lexers take quadratic time in the length of a line. */
    private static final int MAX_LINE_LENGTH = 5000;

    @Override
    public void mark(String code, Spans spans) {
        mark(code, 0, code.length(), spans);
    }

    /** Marks a part of the code. */
    void mark(String code, int from, int to, Spans spans) {
        char[] characters = new char[to - from];
        code.getChars(from, to, characters, 0);
        int state = dialect.firstState(code);
        for (int start = from; start < to; ) {
            int end = Math.min(Lines.end(code, start), to);
            if (end - start <= MAX_LINE_LENGTH) {
                Token first = maker.getTokenList(new Segment(characters, start - from, end - start), state, start);
                state = markLine(first, code, end, spans);
            }
            start = end + 1;
        }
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
