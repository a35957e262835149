package sheaf;

/**
 * A warning or an error.
 *
 * @param path the file, relative to the site
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the line as a whole
 * @param text what is wrong
 * @param hint how to mend it
 */
public record Message(String path, int line, int column, String text, String hint) {}
