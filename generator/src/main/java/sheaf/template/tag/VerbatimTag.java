package sheaf.template.tag;

import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code verbatim}. */
record VerbatimTag(String text) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text);
    }
}
