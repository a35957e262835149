package sheaf.template;

import sheaf.expression.Expression;
import sheaf.expression.Values;

/** The tag {@code urlencode}. Its output holds no character but {@code &} that means anything in HTML. */
record UrlEncode(Expression parameters) implements Node {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(Values.query(rendering.dictionary(parameters), rendering.budget));
    }
}
