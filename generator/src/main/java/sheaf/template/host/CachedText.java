package sheaf.template.host;

import java.util.List;

/**
 * What a cache block wrote.
 *
 * @param names the variables, root values and macros that it read from outside itself, sorted, in a spelling that only
 *     the engine need understand. {@code .now} is never among them, because the host sets the clock.
 */
public record CachedText(String text, List<String> names) {}
