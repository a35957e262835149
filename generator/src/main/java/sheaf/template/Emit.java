package sheaf.template;

import sheaf.expression.Expression;

/** The tag {@code emit}. */
record Emit(Expression text) implements Node {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text.text(rendering));
    }
}
