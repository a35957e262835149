package sheaf.store;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.store.sql.Database;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Readers;
import sheaf.store.sql.StoreException;
import sheaf.store.sql.Unpacker;
import sheaf.text.Digest;

/** The tables {@code outputs}, {@code reads}, {@code shown_sections} and {@code needs}. */
public final class OutputRecords {
    private final Database database;
    private final Readers readers;

    OutputRecords(Database database, Readers readers) {
        this.database = database;
        this.readers = readers;
    }

    public Map<String, OutputRecord> all() {
        Map<Long, Set<ShownSection>> shownSets = new HashMap<>(Map.of(id(Set.of()), Set.of()));
        database.query(
                "SELECT id, source, section FROM shown_sections",
                row -> shownSets
                        .computeIfAbsent(row.number(), unused -> new HashSet<>())
                        .add(new ShownSection(row.text(), row.text())));
        Map<String, Set<Need>> needs = new HashMap<>();
        database.query(
                "SELECT output, kind, subject, detail FROM needs",
                row -> needs.computeIfAbsent(row.text(), unused -> new HashSet<>())
                        .add(new Need(row.text(), row.text(), row.text())));
        Map<String, OutputRecord> records = new HashMap<>();
        database.query("SELECT path, recipe, digest, stamp, shown, details FROM outputs", row -> {
            String path = row.text();
            long recipe = row.number();
            long digest = row.number();
            long stamp = row.number();
            Set<ShownSection> shown = shownSets.get(row.number());
            if (shown == null) {
                throw new StoreException("the sections that an output shows are missing");
            }
            var in = new Unpacker(row.blob());
            records.put(
                    path,
                    new OutputRecord(
                            path,
                            recipe,
                            digest,
                            stamp,
                            in.numbers(),
                            in.numbers(),
                            shown,
                            needs.getOrDefault(path, Set.of()),
                            in.diagnostics()));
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

    /**
     * Removes some records and stores others.
     *
     * @param former by path, the records that the store has now
     */
    public void update(Map<String, OutputRecord> former, Set<String> removed, List<OutputRecord> changed) {
        Set<Set<ShownSection>> storedSets = new HashSet<>();
        boolean anySetReleased = !removed.isEmpty();
        removed.forEach(this::remove);
        for (OutputRecord record : changed) {
            OutputRecord old = former.get(record.path());
            anySetReleased |= old != null && !old.shown().equals(record.shown());
            put(record);
            if (storedSets.add(record.shown())) {
                putShown(record.shown());
            }
            if (!record.needs().equals(old == null ? Set.of() : old.needs())) {
                putNeeds(record.path(), record.needs());
            }
        }
        if (anySetReleased) {
            database.update("DELETE FROM shown_sections WHERE id NOT IN (SELECT shown FROM outputs)");
        }
    }

    private void put(OutputRecord record) {
        byte[] details = new Packer()
                .numbers(record.inputs())
                .numbers(record.parts())
                .diagnostics(record.warnings())
                .bytes();
        database.update(
                "INSERT OR REPLACE INTO outputs VALUES (?, ?, ?, ?, ?, ?)",
                record.path(),
                record.recipe(),
                record.digest(),
                record.stamp(),
                id(record.shown()),
                details);
    }

    public void putReads(String path, String reason, byte[] facts) {
        database.update("INSERT OR REPLACE INTO reads VALUES (?, ?, ?)", path, reason, facts);
    }

    private void remove(String path) {
        database.update("DELETE FROM outputs WHERE path = ?", path);
        database.update("DELETE FROM reads WHERE output = ?", path);
        putNeeds(path, Set.of());
    }

    private void putShown(Set<ShownSection> sections) {
        long id = id(sections);
        for (ShownSection section : sections) {
            database.update(
                    "INSERT OR IGNORE INTO shown_sections VALUES (?, ?, ?)", id, section.source(), section.name());
        }
    }

    /** The same for equal sets, in whatever order they are iterated. */
    private static long id(Set<ShownSection> sections) {
        long id = 0;
        for (ShownSection section : sections) {
            id += Digest.mix(Digest.of(section.source()), section.name());
        }
        return id;
    }

    private void putNeeds(String path, Set<Need> needs) {
        database.update("DELETE FROM needs WHERE output = ?", path);
        for (Need need : needs) {
            database.update("INSERT INTO needs VALUES (?, ?, ?, ?)", path, need.kind(), need.subject(), need.detail());
        }
    }
}
