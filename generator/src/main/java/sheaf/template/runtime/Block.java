package sheaf.template.runtime;

/** The tags {@code block} and {@code emptyblock}: one template's version of a block, and a place to show the block. */
public record Block(String name, Mode mode, TemplateBody body) implements TemplateNode {
    /** What becomes of the inherited version. */
    public enum Mode {
        REPLACE,
        APPEND,
        PREPEND
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        rendering.chain.renderBlock(name, rendering);
    }
}
