package sheaf.template;

import sheaf.expression.Expression;

/** The tag {@code let}. */
record Let(Expression variables) implements Node {
    @Override
    public void render(Rendering rendering) {
        rendering.variables.setAll(rendering.dictionary(variables));
    }
}
