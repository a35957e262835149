package sheaf.template;

import sheaf.expression.Expression;

/** An expression between {@code $} and braces. */
record Substitution(Expression value) implements Node {
    @Override
    public void render(Rendering rendering) {
        rendering.write(value.evaluate(rendering));
    }
}
