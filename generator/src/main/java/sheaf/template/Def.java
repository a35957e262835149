package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.text.Digest;

/** The definition of a macro, which the tag {@code def} makes. */
record Def(String name, long identity, Body body) implements Node {
    /** A definition, and the templates that fill any block in its body. */
    record Macro(Def def, Lineage lineage) {
        long identity() {
            return Digest.mix(def.identity, lineage.identity());
        }
    }

    @Override
    public void render(Rendering rendering) {
        rendering.macros.set(name, new Macro(this, rendering.lineage));
    }
}
