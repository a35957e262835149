package sheaf.template.syntax;

import org.jspecify.annotations.Nullable;
import sheaf.template.runtime.TemplateNode;

/** What the parser needs to know about one kind of tag. */
public interface TagSyntax {
    /** The word that opens the tag, such as {@code for}. */
    String word();

    /** How the tag is written, with its clauses, dividers and end tag. */
    String form();

    /** The form as a sentence, for the hint of an error. */
    String usage();

    /** Whether the short <code>{% end %}</code> closes the tag's body too. */
    boolean takesShortEnd();

    /** Reads the tag from after its word. Returns null for a tag that only declares something. */
    @Nullable
    TemplateNode parse(TagReader tag);
}
