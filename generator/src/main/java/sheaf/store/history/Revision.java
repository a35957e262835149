package sheaf.store.history;

import java.time.Instant;

/**
 * An earlier text of a page.
 *
 * @param id rises with time, across all pages
 * @param path where the page was then, from the content's root
 * @param time when the text was replaced
 * @param action what replaced it: {@code save}, {@code restore}, {@code move}, {@code relink} or {@code delete}
 * @param size in bytes
 */
public record Revision(long id, String path, Instant time, String action, long size) {}
