package sheaf.logic.host;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Environment;

/** All that logic can reach. Any method may throw a {@link ValueException}, which is reported at the statement. */
public interface LogicHost extends LogicConsole {
    /** A root value such as {@code site}: null for None, and {@link Missing#VALUE} if there is no such name. */
    @Nullable
    Object root(String name);

    /** Its budget pays for statements too, and its filters and enumerations should be the interpreter's. */
    Environment environment();

    /** The output of a template that sees these variables. */
    String render(String template, Map<String, ? extends @Nullable Object> variables);
}
