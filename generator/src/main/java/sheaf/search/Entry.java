package sheaf.search;

import java.util.List;

/**
 * What search knows of one page, all as plain text.
 *
 * @param text the page's body, with its headings in place and a line break between blocks
 */
public record Entry(String title, List<String> headings, List<String> tags, String text) {}
