package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.parser.delimiter.DelimiterRun;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/**
 * Text between tildes, as in {@code ~~old~~}. Single tildes count only around whole words, since they also write ranges,
 * rough numbers and home folders.
 */
final class StrikethroughSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("~");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customDelimiterProcessor(new PairedMarks('~', 1, "del", StrikethroughSyntax::strikes));
    }

    private static boolean strikes(DelimiterRun opening, DelimiterRun closing) {
        int after = PairedMarks.after(opening);
        if (opening.length() > 1) {
            return !(Character.isDigit(PairedMarks.before(opening)) && Character.isDigit(after));
        }
        return !opening.canClose() && !closing.canOpen() && !Character.isDigit(after) && after != '/';
    }
}
