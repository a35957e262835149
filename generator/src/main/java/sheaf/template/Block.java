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

    static Block parse(TagReader tag) {
        String name = tag.name();
        Set<String> modes =
                tag.clauses(List.of(), List.of("replace", "append", "prepend")).flags();
        if (modes.size() > 1) {
            throw tag.fault("a block takes only one of replace, append and prepend", "Remove the others.");
        }
        Mode mode = modes.contains("append") ? Mode.APPEND : modes.contains("prepend") ? Mode.PREPEND : Mode.REPLACE;
        return declared(new Block(name, mode, tag.body()), tag);
    }

    static Block parseEmpty(TagReader tag) {
        return declared(new Block(tag.name(), Mode.REPLACE, Body.EMPTY), tag);
    }

    private static Block declared(Block block, TagReader tag) {
        tag.parser().declare(block, tag);
        return block;
    }

    @Override
    public void render(Rendering rendering) {
        rendering.checkDepth();
        rendering.lineage.renderBlock(name, rendering);
    }
}
