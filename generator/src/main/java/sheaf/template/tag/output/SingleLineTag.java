package sheaf.template.tag.output;

import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;

/** The tag {@code singleline}. */
public record SingleLineTag(TemplateBody body) implements TemplateNode {
    @Override
    public void render(Rendering rendering) {
        String text = rendering.capture(body);
        rendering.out.append(text.replace("\n", "").replace("\r", ""));
    }
}
