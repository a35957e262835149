package sheaf.template.runtime;

/** A compiled substitution or tag. It never changes, so threads share it. */
public interface TemplateNode {
    /**
     * Does its work, and appends its output.
     *
     * @throws ValueException for a fault that should be reported at this node
     */
    void render(Rendering rendering);
}
