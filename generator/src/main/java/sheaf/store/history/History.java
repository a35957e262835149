package sheaf.store.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.store.sql.Database;
import sheaf.store.sql.StoreException;

/**
 * The earlier texts of a site's pages. Unlike the store it cannot be made again, so each change is on the disk before it
 * returns, and a file that cannot be understood is left as it is. One thread uses it at a time.
 *
 * <p>Every method throws {@link SiteException} if the file cannot be used. Only {@link #keep} creates it.
 */
public final class History {
    public static final String FILE = ".history/history.db";

    private static final int VERSION = 1;
    private static final String SCHEMA = """
            CREATE TABLE revisions (
                id INTEGER PRIMARY KEY AUTOINCREMENT,
                page TEXT NOT NULL,
                path TEXT NOT NULL,
                time INTEGER NOT NULL,
                action TEXT NOT NULL,
                bytes BLOB NOT NULL
            );
            CREATE INDEX revisions_by_page ON revisions (page, id);
            """;

    private final Path file;

    public History(Path site) {
        file = site.resolve(FILE);
    }

    /** Keeps the bytes of these pages, by path: all of them, or none. */
    public void keep(String action, Instant time, Map<String, byte[]> pages) {
        try {
            Path ignore = Files.createDirectories(file.getParent()).resolve(".gitignore");
            if (Files.notExists(file)) {
                Files.writeString(ignore, "*\n");
            }
        } catch (IOException e) {
            throw unusable(e);
        }
        use(database -> pages.forEach((path, bytes) -> database.update(
                "INSERT INTO revisions (page, path, time, action, bytes) VALUES (?, ?, ?, ?, ?)",
                path,
                path,
                time.toEpochMilli(),
                action,
                bytes)));
    }

    /** Lets a page's earlier texts follow it to a new path. */
    public void follow(String from, String to) {
        use(database -> database.update("UPDATE revisions SET page = ? WHERE page = ?", to, from));
    }

    /** The present path of the page that was last changed at this path; null if none was. */
    public @Nullable String lastAt(String path) {
        List<String> found = new ArrayList<>();
        query("SELECT page FROM revisions WHERE path = ? ORDER BY id DESC LIMIT 1", row -> found.add(row.text()), path);
        return found.isEmpty() ? null : found.get(0);
    }

    /** From the newest. */
    public List<Revision> of(String page) {
        List<Revision> revisions = new ArrayList<>();
        query(
                "SELECT id, path, time, action, length(bytes) FROM revisions WHERE page = ? ORDER BY id DESC",
                row -> revisions.add(new Revision(
                        row.number(), row.text(), Instant.ofEpochMilli(row.number()), row.text(), row.number())),
                page);
        return revisions;
    }

    /** Null if the page has no such revision. */
    public byte @Nullable [] bytes(String page, long id) {
        List<byte[]> found = new ArrayList<>();
        query("SELECT bytes FROM revisions WHERE page = ? AND id = ?", row -> found.add(row.blob()), page, id);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The pages that have earlier texts, in order of path. */
    public List<String> pages() {
        List<String> pages = new ArrayList<>();
        query("SELECT DISTINCT page FROM revisions ORDER BY page", row -> pages.add(row.text()));
        return pages;
    }

    private void query(String sql, Database.RowReader reader, Object... values) {
        if (Files.exists(file)) {
            use(database -> database.query(sql, reader, values));
        }
    }

    /** The file is opened for each use, so nothing is ever written to one that has since been moved or deleted. */
    private void use(Consumer<Database> work) {
        try (var database = new Database(file)) {
            // EXTRA also waits until the journal's removal, which is the commit, has reached the disk.
            database.script("PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; BEGIN IMMEDIATE");
            prepare(database);
            work.accept(database);
            database.script("COMMIT");
        } catch (StoreException e) {
            throw unusable(e);
        }
    }

    private static void prepare(Database database) {
        long[] version = {0};
        database.query("PRAGMA user_version", row -> version[0] = row.number());
        if (version[0] == 0) {
            database.script(SCHEMA + "PRAGMA user_version = " + VERSION);
        } else if (version[0] != VERSION) {
            throw new SiteException(
                    Position.of(FILE),
                    "this history has version " + version[0] + ", and this Sheaf knows only version " + VERSION,
                    "Use a newer Sheaf, or move the file away to start a new history.");
        }
    }

    private static SiteException unusable(Exception cause) {
        return new SiteException(
                Position.of(FILE),
                "the history cannot be used: " + cause.getMessage(),
                "Check that the disk has room and that you may write there. If the file is damaged, put back a copy,"
                        + " or move it away to start a new history.");
    }
}
