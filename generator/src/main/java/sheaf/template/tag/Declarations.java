package sheaf.template.tag;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.template.runtime.Block;
import sheaf.template.runtime.MacroDefinition;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.syntax.TagReader;
import sheaf.template.syntax.TemplateParser;

/** Reads the tags that declare a named part of a template: {@code block}, {@code emptyblock} and {@code def}. */
final class Declarations {
    private Declarations() {}

    static Block block(TagReader tag) {
        String name = tag.name();
        Set<String> modes =
                tag.clauses(List.of(), List.of("replace", "append", "prepend")).flags();
        if (modes.size() > 1) {
            throw tag.fault("a block takes only one of replace, append and prepend", "Remove the others.");
        }
        Block.Mode mode = modes.contains("append")
                ? Block.Mode.APPEND
                : modes.contains("prepend") ? Block.Mode.PREPEND : Block.Mode.REPLACE;
        return declared(new Block(name, mode, tag.body()), tag);
    }

    static Block emptyBlock(TagReader tag) {
        return declared(new Block(tag.name(), Block.Mode.REPLACE, TemplateBody.EMPTY), tag);
    }

    private static Block declared(Block block, TagReader tag) {
        tag.parser().declare(block, tag);
        return block;
    }

    /** Returns null for a macro at the top level, since the template defines those before its body runs. */
    static @Nullable MacroDefinition macro(TagReader tag) {
        TemplateParser parser = tag.parser();
        var def = new MacroDefinition(tag.name(), parser.origin().identity(tag.position()), tag.body());
        if (!parser.atTop()) {
            return def;
        }
        parser.declare(def, tag);
        return null;
    }
}
