package sheaf.markup.markdown;

import sheaf.markup.source.MarkupSource;

/**
 * A syntax for text that is removed before the page is read, such as a comment. The hidden text may span blocks and
 * directives. It starts at one of the syntax's triggers, which start with punctuation, anywhere outside code.
 */
public interface HidingSyntax extends Syntax {
    /**
     * Where the hidden text that starts at an offset in the file ends, or -1 if the trigger there is ordinary text.
     *
     * @param startsLine whether only space and other hidden text come before it on its line
     */
    int end(MarkupSource source, int start, boolean startsLine);
}
