package sheaf.expression.modifier;

import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Scope;

/**
 * A built-in function, written {@code name:value}.
 *
 * <p>Each is a constant of an enum that implements this interface, and a case of that enum's switch. A table of lambdas would read as well,
 * but linking a hundred of them would slow the start of every build.
 */
public interface Modifier {
    /** The modifier's name, in upper case. */
    String name();

    @Nullable
    Object apply(@Nullable Object value, Scope scope);
}
