package sheaf.template;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled template. It never changes, and holds nothing that a host has answered.
 *
 * @param macros those defined outside all other tags, which are known before the body runs
 */
record Template(
        Origin origin,
        long identity,
        Body body,
        @Nullable Reference parent,
        Map<String, Block> blocks,
        Map<String, Def> macros,
        List<Message> messages) {}
