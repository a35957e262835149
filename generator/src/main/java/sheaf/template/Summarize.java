package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Prose;

/** The tag {@code summarize}. */
record Summarize(@Nullable Expression length, Body body) implements Node {
    private static final int DEFAULT_LENGTH = 200;

    @Override
    public void render(Rendering rendering) {
        long limit = length == null ? DEFAULT_LENGTH : rendering.count(length);
        String text = Target.words(rendering.capture(body), rendering);
        rendering.writeText(Prose.summarize(text, (int) Math.min(limit, Integer.MAX_VALUE)));
    }
}
