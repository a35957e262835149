package sheaf.site.source;

import sheaf.diagnostic.Position;

/**
 * A page as its source gives it, before it is parsed.
 *
 * @param path places and names the page, as a file's path would. It must be in the folder of the source file and have
 *     that file's extension, so that pages from different files never share a path.
 * @param origin the source file; if the page is only a part of it, also the line at which to report the page's faults
 * @param text front matter and body, in the format that the extension names, or else in Markdown
 */
public record RawPage(String path, Position origin, String text) {}
