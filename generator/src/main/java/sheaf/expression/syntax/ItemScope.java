package sheaf.expression.syntax;

import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.operation.Members;

/** The scope of a function: the fields of one item, over the names outside. */
record ItemScope(@Nullable Object item, Scope outer) implements Scope.Inner {
    /** The name of the item itself. */
    static final String ITEM = "$$";

    @Override
    public @Nullable Object lookup(String name) {
        if (name.equals(ITEM)) {
            return item;
        }
        Object value = Members.named(item, name, outer);
        return value == Missing.VALUE ? outer.lookup(name) : value;
    }
}
