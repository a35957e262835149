package sheaf.template.host;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Tells one cache block from all others, and is the same in every build.
 *
 * @param cache the name after {@code in}, or {@code default}
 * @param block a digest of the template, the block's place in it, the templates that extend it, its key and its period
 * @param period a millisecond or more, or null if time does not run out
 */
public record CacheKey(String cache, long block, @Nullable Duration period) {}
