package sheaf.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import sheaf.store.document.Documents;
import sheaf.store.sql.Database;
import sheaf.store.sql.Readers;
import sheaf.store.sql.StoreException;

/** The file {@code site.db}. Its owner keeps other writers away, and ends all reading before it commits. */
public final class Store implements AutoCloseable {
    private static final int SCHEMA_VERSION = 4;
    private static final String PROGRAM = "program";

    private final Database database;
    private final Readers readers;
    private final State state;

    private Store(Path file) {
        database = new Database(file);
        readers = new Readers(file);
        state = new State(database);
    }

    /**
     * Opens the store, or makes a new one in place of one that another version of Sheaf wrote.
     *
     * @param program tells this version from all others
     */
    public static Store open(Path file, long program) throws IOException {
        if (Files.exists(file)) {
            var store = new Store(file);
            if (store.resume(program)) {
                return store;
            }
            store.close();
        }
        delete(file);
        var store = new Store(file);
        store.create(program);
        return store;
    }

    /** The records of outputs in a store that is about to be deleted; none if it is missing or cannot be read. */
    public static Collection<OutputRecord> salvageOutputs(Path file, long program) {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (var store = new Store(file)) {
            return store.resume(program) ? store.outputs().all().values() : List.of();
        } catch (StoreException damaged) {
            return List.of();
        }
    }

    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(file.resolveSibling(file.getFileName() + "-journal"));
    }

    public FileRecords files() {
        return new FileRecords(database);
    }

    /** Reads every document's header. */
    public Documents documents() {
        return new Documents(database, readers);
    }

    public OutputRecords outputs() {
        return new OutputRecords(database, readers);
    }

    public TraceRecords traces() {
        return new TraceRecords(database, readers);
    }

    public FormulaRecords formulas() {
        return new FormulaRecords(database);
    }

    public State state() {
        return state;
    }

    /** Comes before writing much, since SQLite cannot spill changes into the file while anyone is reading it. */
    public void stopReading() {
        readers.release();
    }

    public void commit() {
        stopReading();
        database.commit();
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() {
        try (database) {
            readers.close();
        }
    }

    private boolean resume(long program) {
        try {
            configure();
            long[] version = {0};
            database.query("PRAGMA user_version", row -> version[0] = row.number());
            return version[0] == SCHEMA_VERSION && state.number(PROGRAM) == program;
        } catch (StoreException e) {
            return false;
        }
    }

    private void create(long program) throws IOException {
        try (InputStream schema = requireNonNull(Store.class.getResourceAsStream("schema.sql"))) {
            database.script("PRAGMA page_size = 16384");
            configure();
            database.script(new String(schema.readAllBytes(), UTF_8) + "PRAGMA user_version = " + SCHEMA_VERSION);
            state.put(PROGRAM, program);
            commit();
        } catch (StoreException e) {
            close();
            throw e;
        }
    }

    /** The journal makes a kill harmless. A power cut may damage the store, which costs one full build. */
    private void configure() {
        database.script("PRAGMA synchronous = OFF; PRAGMA journal_mode = TRUNCATE");
        database.begin();
    }
}
