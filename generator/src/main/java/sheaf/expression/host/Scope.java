package sheaf.expression.host;

import org.jspecify.annotations.Nullable;

/** The names that an expression can see. Each is asked for only when evaluation reaches it. */
public interface Scope {
    /** The value of a name: null for None, and {@link Missing#VALUE} if there is no such name. */
    @Nullable
    Object lookup(String name);

    /** The same for a name written with a leading dot, such as {@code .site}, which no local name hides. */
    @Nullable
    Object root(String name);

    Environment environment();

    /** A scope that only adds local names to another. */
    interface Inner extends Scope {
        Scope outer();

        @Override
        default @Nullable Object root(String name) {
            return outer().root(name);
        }

        @Override
        default Environment environment() {
            return outer().environment();
        }
    }
}
