package sheaf.store.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads the columns of a row from left to right. */
public final class Row {
    private final ResultSet rows;
    private int column;

    Row(ResultSet rows) {
        this.rows = rows;
    }

    boolean next() throws SQLException {
        column = 0;
        return rows.next();
    }

    public long number() throws SQLException {
        return rows.getLong(++column);
    }

    public int count() throws SQLException {
        return rows.getInt(++column);
    }

    /** NULL reads as empty. */
    public byte[] blob() throws SQLException {
        byte[] bytes = rows.getBytes(++column);
        return bytes == null ? new byte[0] : bytes;
    }

    /** NULL reads as empty. */
    public String text() throws SQLException {
        // The driver's own getString makes a direct buffer for each value, which is several times slower.
        byte[] bytes = rows.getBytes(++column);
        return bytes == null ? "" : new String(bytes, UTF_8);
    }
}
