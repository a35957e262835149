package sheaf.markup.markdown.syntax;

import java.util.function.BiPredicate;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/** Makes a {@link Span} of the text between two equally long runs of a mark, if they pass a test. */
record PairedMarks(char mark, int shortest, String element, BiPredicate<DelimiterRun, DelimiterRun> test)
        implements DelimiterProcessor {
    private static final int LONGEST = 2;

    @Override
    public char getOpeningCharacter() {
        return mark;
    }

    @Override
    public char getClosingCharacter() {
        return mark;
    }

    @Override
    public int getMinLength() {
        return shortest;
    }

    @Override
    public int process(DelimiterRun opening, DelimiterRun closing) {
        if (opening.length() != closing.length() || opening.length() > LONGEST || !test.test(opening, closing)) {
            return 0;
        }
        Span.wrap(element, opening.getOpener(), closing.getCloser());
        return opening.length();
    }

    /** The character before an opening run. */
    static int before(DelimiterRun opening) {
        return Neighbours.before(opening.getOpeners(opening.length()).iterator().next());
    }

    /** The character after an opening run. */
    static int after(DelimiterRun opening) {
        return Neighbours.after(opening.getOpener());
    }
}
