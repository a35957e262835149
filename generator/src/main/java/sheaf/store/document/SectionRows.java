package sheaf.store.document;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.fragment.Tokens;
import sheaf.store.sql.Database;
import sheaf.store.sql.JsonColumn;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Readers;
import sheaf.store.sql.Row;
import sheaf.store.sql.StoreException;
import sheaf.store.sql.Unpacker;

/** Sections to and from the tables {@code sections} and {@code chunks}, with their gaps and anchors. */
final class SectionRows {
    private SectionRows() {}

    static void insert(Database database, long document, StoredSection stored) {
        Section section = stored.section();
        String name = section.name();
        database.update(
                "INSERT INTO sections VALUES (?, ?, ?, ?, ?)",
                document,
                name,
                section.line(),
                JsonColumn.write(section.variables()),
                stored.digest());
        for (int i = 0; i < section.chunks().size(); i++) {
            Chunk chunk = section.chunks().get(i);
            Fragment body = chunk.body();
            database.update(
                    "INSERT INTO chunks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    document,
                    name,
                    i,
                    chunk.type(),
                    JsonColumn.write(chunk.variables()),
                    JsonColumn.write(chunk.variableLines()),
                    chunk.line(),
                    chunk.source() instanceof ChunkText.Kept kept ? kept.text() : null,
                    chunk.source() instanceof ChunkText.InPage ranges ? pack(ranges) : null,
                    new Packer().counts(body.tokens().relative()).bytes(),
                    body.html());
            GapRows.insert(database, document, name, i, body.gaps());
            AnchorRows.insert(database, document, name, i, body.anchors());
        }
    }

    static StoredSection select(Readers readers, long document, String name) {
        Map<Integer, List<PlacedGap>> gaps = GapRows.select(readers, document, name);
        Map<Integer, List<Anchor>> anchors = AnchorRows.select(readers, document, name);
        List<Chunk> chunks = new ArrayList<>();
        readers.query(
                "SELECT type, variables, variable_lines, text IS NULL, text, text_ranges, html, tokens, line FROM chunks"
                        + " WHERE document = ? AND section = ? ORDER BY position",
                row -> chunks.add(chunk(
                        row,
                        gaps.getOrDefault(chunks.size(), List.of()),
                        anchors.getOrDefault(chunks.size(), List.of()))),
                document,
                name);
        List<StoredSection> intact = new ArrayList<>(1);
        readers.query(
                "SELECT variables, line, digest FROM sections WHERE document = ? AND name = ?",
                row -> {
                    var stored = StoredSection.of(new Section(name, JsonColumn.texts(row.text()), chunks, row.count()));
                    if (stored.digest() == row.number()) {
                        intact.add(stored);
                    }
                },
                document,
                name);
        if (intact.isEmpty()) {
            throw new StoreException("a stored section is damaged");
        }
        return intact.get(0);
    }

    private static byte[] pack(ChunkText.InPage ranges) {
        var packer = new Packer().count(ranges.bounds().size());
        ranges.bounds().forEach(packer::count);
        return packer.bytes();
    }

    private static Chunk chunk(Row row, List<PlacedGap> gaps, List<Anchor> anchors) throws SQLException {
        String type = row.text();
        Map<String, String> variables = JsonColumn.texts(row.text());
        Map<String, Integer> lines = new LinkedHashMap<>();
        JsonColumn.texts(row.text()).forEach((key, line) -> lines.put(key, Integer.valueOf(line)));
        ChunkText source = source(row.count() == 0, row.text(), row.blob());
        var body = new Fragment(row.text(), Tokens.ofRelative(new Unpacker(row.blob()).counts()), gaps, anchors);
        return new Chunk(type, variables, lines, source, body, row.count());
    }

    private static ChunkText source(boolean kept, String text, byte[] ranges) {
        if (kept) {
            return new ChunkText.Kept(text);
        }
        return ranges.length == 0
                ? new ChunkText.OfBody()
                : new ChunkText.InPage(
                        Arrays.stream(new Unpacker(ranges).counts()).boxed().toList());
    }
}
