package sheaf.template.tag.output;

import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code verbatim}. */
public record VerbatimTag(String text) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text);
    }
}
