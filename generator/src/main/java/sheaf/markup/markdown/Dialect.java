package sheaf.markup.markdown;

import java.util.List;
import sheaf.markup.source.MarkupOptions;

/** A variety of Markdown, defined by a list of syntaxes. One dialect serves many threads. */
public interface Dialect {
    /** New syntaxes for one page. Where two of them could parse the same text or write the same node, the first does. */
    List<Syntax> syntaxes(MarkupOptions options);
}
