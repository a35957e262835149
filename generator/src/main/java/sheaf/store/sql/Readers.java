package sheaf.store.sql;

import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Connections that only read, one for each thread that needs one at a time. They see what was last committed. */
public final class Readers {
    private final Path file;
    private final Queue<Database> idle = new ConcurrentLinkedQueue<>();

    public Readers(Path file) {
        this.file = file;
    }

    public void query(String sql, Database.RowReader reader, @Nullable Object... values) {
        Database database = idle.poll();
        if (database == null) {
            database = new Database(file);
            // One long transaction saves locking the file for each query.
            database.begin();
        }
        try {
            database.query(sql, reader, values);
        } finally {
            idle.add(database);
        }
    }

    /** Lets go of the file, so that it can be written. */
    public void release() {
        idle.forEach(Database::commit);
    }

    public void close() {
        for (Database database = idle.poll(); database != null; database = idle.poll()) {
            database.close();
        }
    }
}
