package sheaf.expression;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds modifiers by name. */
final class Modifiers {
    private static final Map<String, Modifier> BY_NAME = index(
            TypeModifier.values(),
            NumberModifier.values(),
            TextModifier.values(),
            ListModifier.values(),
            KeyModifier.values(),
            UrlModifier.values(),
            HostModifier.values(), Substitution.values());

    private Modifiers() {}

    static @Nullable Modifier named(String name) {
        return BY_NAME.get(name);
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    private static Map<String, Modifier> index(Modifier[]... groups) {
        Map<String, Modifier> byName = new LinkedHashMap<>();
        for (Modifier[] group : groups) {
            for (Modifier modifier : group) {
                byName.put(modifier.name().toLowerCase(Locale.ROOT), modifier);
            }
        }
        return Collections.unmodifiableMap(byName);
    }
}
