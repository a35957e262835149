package sheaf.store.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/** One connection, which prepares each statement once and throws no checked exception. One thread uses it at a time. */
public final class Database implements AutoCloseable {
    /** Takes in one row. */
    public interface RowReader {
        void read(Row row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    public Database(Path file) {
        NativeLibrary.locate();
        var options = new Properties();
        options.setProperty("jdbc.get_generated_keys", "false");
        options.setProperty("busy_timeout", "30000");
        try {
            // As a URI, a path that holds "?" stays a path.
            connection = JDBC.createConnection("jdbc:sqlite:" + file.toUri(), options);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    /** Runs statements that take no values. */
    public void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    /** From here on, statements run in a transaction, and another begins when one is committed. */
    public void begin() {
        try {
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public void commit() {
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public void update(String sql, @Nullable Object... values) {
        try {
            prepare(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public void query(String sql, RowReader reader, @Nullable Object... values) {
        try (ResultSet rows = prepare(sql, values).executeQuery()) {
            var row = new Row(rows);
            while (row.next()) {
                reader.read(row);
            }
        } catch (SQLException | IllegalArgumentException | DateTimeException e) {
            throw new StoreException(e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
