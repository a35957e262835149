package sheaf.template.runtime;

import sheaf.text.Digest;

/** The definition of a macro, which the tag {@code def} makes. */
public record MacroDefinition(String name, long identity, TemplateBody body) implements TemplateNode {
    /** A definition, and the templates that fill any block in its body. */
    public record Macro(MacroDefinition def, InheritanceChain chain) {
        public long identity() {
            return Digest.mix(def.identity, chain.identity());
        }
    }

    @Override
    public void render(Rendering rendering) {
        rendering.macros.set(name, new Macro(this, rendering.chain));
    }
}
