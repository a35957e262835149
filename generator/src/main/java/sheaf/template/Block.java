package sheaf.template;

import java.util.List;
import java.util.Set;

/** The tags {@code block} and {@code emptyblock}: one template's version of a block, and a place to show the block. */
record Block(String name, Mode mode, Body body) implements Node {
    /** What becomes of the inherited version. */
    enum Mode {
        REPLACE,
        APPEND,
        PREPEND
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        rendering.lineage.renderBlock(name, rendering);
    }
}
