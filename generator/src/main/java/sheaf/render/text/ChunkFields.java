package sheaf.render.text;

import java.util.Map;
import sheaf.diagnostic.Position;
import sheaf.expression.host.Fields;
import sheaf.render.context.TemplatePage;

/** What a template under {@code markupchunks/} sees as {@code chunk}, be it a chunk or a component. */
interface ChunkFields extends Fields {
    TemplatePage page();

    /** The name of its template, and of the tag that checks it. */
    String type();

    /** As typed. */
    Map<String, String> variables();

    /** Where a variable is set, or where the whole starts if it has no such variable. */
    Position place(String variable);

    /** Its source lines, whole even if it is shown in a summary. */
    String typedText();
}
