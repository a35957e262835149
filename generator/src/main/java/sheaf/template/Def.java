package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.text.Digest;

/** The tag {@code def}. */
record Def(String name, long identity, Body body) implements Node {
    /** A definition, and the templates that fill any block in its body. */
    record Macro(Def def, Lineage lineage) {
        long identity() {
            return Digest.mix(def.identity, lineage.identity());
        }
    }

    /** Gives no node outside all other tags, where the template defines the macro before it runs. */
    static @Nullable Def parse(TagReader tag) {
        Parser parser = tag.parser();
        var def = new Def(tag.name(), parser.origin().identity(tag.position()), tag.body());
        if (!parser.atTop()) {
            return def;
        }
        parser.declare(def, tag);
        return null;
    }

    @Override
    public void render(Rendering rendering) {
        rendering.macros.set(name, new Macro(this, rendering.lineage));
    }
}
