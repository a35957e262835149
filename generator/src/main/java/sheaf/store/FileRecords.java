package sheaf.store;

import java.util.HashMap;
import java.util.Map;
import sheaf.store.sql.Database;

/** What each source file was like when it was last looked at. */
public final class FileRecords {
    /** A file's stamp, with the digest and the kind of the bytes that it had then. */
    public record Seen(long stamp, long digest, FileKind kind) {}

    private final Database database;

    FileRecords(Database database) {
        this.database = database;
    }

    public Map<String, Seen> all() {
        Map<String, Seen> files = new HashMap<>();
        database.query(
                "SELECT path, stamp, digest, kind FROM files",
                row -> files.put(row.text(), new Seen(row.number(), row.number(), FileKind.valueOf(row.text()))));
        return files;
    }

    public void put(String path, Seen seen) {
        database.update(
                "INSERT OR REPLACE INTO files VALUES (?, ?, ?, ?)",
                path,
                seen.stamp(),
                seen.digest(),
                seen.kind().name());
    }

    public void remove(String path) {
        database.update("DELETE FROM files WHERE path = ?", path);
    }
}
