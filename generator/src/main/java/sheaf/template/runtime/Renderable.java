package sheaf.template.runtime;

import sheaf.expression.host.Fields;

/** An object that the tags {@code render}, {@code renderall} and {@code children} can show, such as a section. */
public interface Renderable extends Fields {
    /**
     * Shows the object with {@link Renderer#write} and {@link Renderer#writeHtml}. One that holds others gives them to its
     * template as the variable {@code children}.
     *
     * @throws ValueException for a fault that should be reported at the tag
     */
    void render(Renderer out);
}
