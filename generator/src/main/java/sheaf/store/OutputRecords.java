package sheaf.store;

import java.util.HashMap;
import java.util.Map;

/** The tables {@code outputs} and {@code reads}. */
public final class OutputRecords {
    private final Database database;
    private final Readers readers;

    OutputRecords(Database database, Readers readers) {
        this.database = database;
        this.readers = readers;
    }

    public Map<String, OutputRecord> all() {
        Map<String, OutputRecord> records = new HashMap<>();
        database.query("SELECT path, recipe, digest, stamp, details FROM outputs", row -> {
            String path = row.text();
            long recipe = row.number();
            long digest = row.number();
            long stamp = row.number();
            var in = new Unpacker(row.blob());
            records.put(
                    path, new OutputRecord(path, recipe, digest, stamp, in.numbers(), in.numbers(), in.diagnostics()));
        });
        return records;
    }

    /** The packed facts that an output read, besides those in its shared parts. Any thread may ask. */
    public byte[] facts(String path) {
        byte[][] facts = {new byte[0]};
        readers.query("SELECT facts FROM reads WHERE output = ?", row -> facts[0] = row.blob(), path);
        return facts[0];
    }

    /** Why an output was last made. */
    public String reason(String path) {
        var reason = new StringBuilder();
        readers.query("SELECT reason FROM reads WHERE output = ?", row -> reason.append(row.text()), path);
        return reason.toString();
    }

    public void put(OutputRecord record) {
        byte[] details = new Packer()
                .numbers(record.inputs())
                .numbers(record.parts())
                .diagnostics(record.warnings())
                .bytes();
        database.update(
                "INSERT OR REPLACE INTO outputs VALUES (?, ?, ?, ?, ?)",
                record.path(),
                record.recipe(),
                record.digest(),
                record.stamp(),
                details);
    }

    public void putReads(String path, String reason, byte[] facts) {
        database.update("INSERT OR REPLACE INTO reads VALUES (?, ?, ?)", path, reason, facts);
    }

    public void remove(String path) {
        database.update("DELETE FROM outputs WHERE path = ?", path);
        database.update("DELETE FROM reads WHERE output = ?", path);
    }
}
