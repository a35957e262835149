package sheaf.markup.markdown.syntax;

import java.util.List;
import sheaf.markup.markdown.HidingSyntax;
import sheaf.markup.source.MarkupSource;

/** Text between two {@code %%} marks, which is never published. */
final class CommentSyntax implements HidingSyntax {
    private static final String MARK = "%%";

    @Override
    public List<String> triggers() {
        return List.of(MARK);
    }

    /** A comment with no end runs to the end of the file if it starts its line, and is text if it does not. */
    @Override
    public int end(MarkupSource source, int start, boolean startsLine) {
        int end = source.text().indexOf(MARK, start + MARK.length());
        if (end >= 0) {
            return end + MARK.length();
        }
        if (!startsLine) {
            return -1;
        }
        source.warn(start, "this comment is never closed, so it hides the rest of the page", "End it with %%.");
        return source.text().length();
    }
}
