package sheaf.template.tag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sheaf.expression.Values;
import sheaf.template.runtime.Bindings;
import sheaf.template.runtime.MacroDefinition;
import sheaf.template.runtime.Rendering;

/**
 * The names that a cache block reads from outside itself. They are stored in one list, where a mark before each tells its
 * kind: {@code $} for a variable, {@code .} for a root value and {@code %} for a macro.
 */
final class OuterNames {
    private static final char VARIABLE = '$';
    private static final char ROOT = '.';
    private static final char MACRO = '%';

    private final Set<String> variables = new HashSet<>();
    private final Set<String> roots = new HashSet<>();
    private final Set<String> macros = new HashSet<>();

    /** Collects the names that are read from outside the current level, until it ends. */
    OuterNames(Rendering rendering) {
        rendering.variables.watch(variables);
        rendering.roots.watch(roots);
        rendering.macros.watch(macros);
    }

    List<String> sorted() {
        List<String> marked = new ArrayList<>();
        variables.forEach(name -> marked.add(VARIABLE + name));
        macros.forEach(name -> marked.add(MACRO + name));
        roots.forEach(name -> marked.add(ROOT + name));
        // The clock inside the block is not the one outside it.
        marked.remove(ROOT + "now");
        Collections.sort(marked);
        return List.copyOf(marked);
    }

    /** A digest of what a marked name means here. */
    static long fingerprint(String marked, Rendering rendering) {
        String name = marked.substring(1);
        Bindings.Binding binding = bindings(marked, rendering).peek(name);
        if (binding == null) {
            return marked.charAt(0) == ROOT ? Values.fingerprint(rendering.host.root(name), rendering.budget) : 0;
        }
        return binding.value() instanceof MacroDefinition.Macro macro
                ? macro.identity()
                : binding.fingerprint(rendering.budget);
    }

    /** Counts marked names as read here. */
    static void readAgain(List<String> names, Rendering rendering) {
        rendering.budget.spend(names.size());
        for (String marked : names) {
            bindings(marked, rendering).read(marked.substring(1));
        }
    }

    private static Bindings bindings(String marked, Rendering rendering) {
        return switch (marked.charAt(0)) {
            case ROOT -> rendering.roots;
            case MACRO -> rendering.macros;
            default -> rendering.variables;
        };
    }
}
