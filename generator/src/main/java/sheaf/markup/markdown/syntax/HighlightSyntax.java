package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.parser.delimiter.DelimiterRun;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** Text between pairs of equals signs, as in {@code ==new==}. A comparison, such as {@code x==1}, starts none. */
final class HighlightSyntax implements Syntax {
    private static final String ENDS_OF_OPERANDS = ")]}`+";
    private static final String QUOTES = "\"'";

    @Override
    public List<String> triggers() {
        return List.of("==");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customDelimiterProcessor(new PairedMarks('=', 2, "mark", (opening, closing) -> !compares(opening)));
    }

    private static boolean compares(DelimiterRun signs) {
        int before = PairedMarks.before(signs);
        int after = PairedMarks.after(signs);
        if (Cjk.isCjk(before) || Cjk.isCjk(after)) {
            // With no spaces between words, a highlight has to start right after a letter.
            return false;
        }
        return Character.isLetterOrDigit(before)
                || ENDS_OF_OPERANDS.indexOf(before) >= 0
                || (QUOTES.indexOf(before) >= 0 && QUOTES.indexOf(after) >= 0);
    }
}
