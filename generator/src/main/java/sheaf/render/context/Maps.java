package sheaf.render.context;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Small dictionaries for templates. Unlike those of {@link Map#of}, they keep their order and can hold None. */
public final class Maps {
    private Maps() {}

    /** Takes a name, its value, the next name, and so on. */
    public static Map<String, @Nullable Object> of(@Nullable Object... pairs) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put(String.valueOf(pairs[i]), pairs[i + 1]);
        }
        return map;
    }
}
