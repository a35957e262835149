package sheaf.diagnostic;

/**
 * A place in a source file.
 *
 * @param path the file, relative to the site
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the line as a whole
 */
public record Position(String path, int line, int column) implements Comparable<Position> {
    /** A file as a whole. */
    public static Position of(String path) {
        return new Position(path, 0, 0);
    }

    @Override
    public int compareTo(Position other) {
        int order = path.compareTo(other.path);
        if (order != 0) {
            return order;
        }
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return line == 0 ? path : path + ":" + line + ":" + Math.max(column, 1);
    }
}
