package sheaf.template.tag.loop;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.ValueException;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.Rendering;

/** The variables that a running loop sets to each item, or to its parts. */
final class LoopVariables {
    private final List<String> names;
    private final Bindings.Binding[] bindings;
    private final Budget budget;

    LoopVariables(List<String> names, Rendering rendering) {
        this.names = names;
        budget = rendering.budget;
        bindings = new Bindings.Binding[names.size()];
        for (int i = 0; i < bindings.length; i++) {
            bindings[i] = rendering.variables.declare(names.get(i));
        }
    }

    boolean has(String name) {
        return names.contains(name);
    }

    void set(@Nullable Object item) {
        if (bindings.length == 1) {
            bindings[0].set(item);
        } else {
            unpack(item);
        }
    }

    private void unpack(@Nullable Object item) {
        if (!Values.isList(item)) {
            throw mismatch("is " + Values.kind(item));
        }
        budget.spend(bindings.length);
        Iterator<? extends @Nullable Object> parts = Values.iterate(item).iterator();
        for (Bindings.Binding binding : bindings) {
            if (!parts.hasNext()) {
                throw mismatch("has fewer");
            }
            binding.set(parts.next());
        }
        if (parts.hasNext()) {
            throw mismatch("has more");
        }
    }

    private ValueException mismatch(String found) {
        return new ValueException(
                "each item must be a list of " + bindings.length + " values, but one " + found,
                "Give a name for each value. For the keys and values of a dictionary, loop over items:dictionary.");
    }
}
