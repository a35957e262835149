package sheaf.expression.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.modifier.HostModifier;
import sheaf.expression.modifier.KeyModifier;
import sheaf.expression.modifier.ListModifier;
import sheaf.expression.modifier.Modifier;
import sheaf.expression.modifier.NumberModifier;
import sheaf.expression.modifier.TextModifier;
import sheaf.expression.modifier.TypeModifier;
import sheaf.expression.modifier.UrlModifier;

/** Finds modifiers by name. */
public final class Modifiers {
    private static final Map<String, Modifier> BY_NAME = index(
            TypeModifier.values(),
            NumberModifier.values(),
            TextModifier.values(),
            ListModifier.values(),
            KeyModifier.values(),
            UrlModifier.values(),
            HostModifier.values(),
            SubModifier.values());

    private Modifiers() {}

    static @Nullable Modifier named(String name) {
        return BY_NAME.get(name);
    }

    public static Set<String> names() {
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
