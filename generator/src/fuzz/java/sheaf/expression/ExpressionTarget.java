package sheaf.expression;

import java.io.IOException;
import java.util.List;
import sheaf.fuzz.Target;

/** Any expression gives a value, or an error with its place and a hint. */
public final class ExpressionTarget implements Target {
    @Override
    public List<String> seeds() throws IOException {
        return ExamplesTest.examples().stream().map(ExamplesTest::expressionOf).toList();
    }

    @Override
    public void check(String text) {
        AnyInputTest.assertValueOrLocatedError(text);
    }
}
