package sheaf.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Link;
import sheaf.text.Json;

/** Sections to and from the tables {@code sections}, {@code chunks} and {@code links}. */
final class SectionRows {
    private static final List<Anchor.Kind> ANCHOR_KINDS = List.of(Anchor.Kind.values());

    private SectionRows() {}

    static void insert(Database database, long document, StoredSection stored) {
        Section section = stored.section();
        String name = section.name();
        database.update(
                "INSERT INTO sections VALUES (?, ?, ?, ?, ?)",
                document,
                name,
                section.line(),
                json(section.variables()),
                stored.digest());
        for (int i = 0; i < section.chunks().size(); i++) {
            Chunk chunk = section.chunks().get(i);
            Fragment body = chunk.body();
            byte[] anchors = packAnchors(body.anchors(), new Packer()).bytes();
            database.update(
                    "INSERT INTO chunks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    document,
                    name,
                    i,
                    chunk.type(),
                    json(chunk.variables()),
                    json(chunk.variableLines()),
                    chunk.line(),
                    anchors,
                    body.html(),
                    chunk.text());
            for (int j = 0; j < body.links().size(); j++) {
                Link link = body.links().get(j);
                database.update(
                        "INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        document,
                        name,
                        i,
                        j,
                        link.kind().name(),
                        link.offset(),
                        link.target(),
                        link.label(),
                        link.line(),
                        link.column(),
                        link.context());
            }
        }
    }

    static StoredSection select(Readers readers, long document, String name) {
        Map<Integer, List<Link>> links = new HashMap<>();
        readers.query(
                "SELECT chunk, kind, html_offset, target, label, line, col, context FROM links"
                        + " WHERE document = ? AND section = ? ORDER BY chunk, position",
                row -> links.computeIfAbsent(row.count(), chunk -> new ArrayList<>())
                        .add(link(row)),
                document,
                name);
        List<Chunk> chunks = new ArrayList<>();
        readers.query(
                "SELECT type, variables, variable_lines, text, html, anchors, line FROM chunks"
                        + " WHERE document = ? AND section = ? ORDER BY position",
                row -> chunks.add(chunk(row, links.getOrDefault(chunks.size(), List.of()))),
                document,
                name);
        List<StoredSection> intact = new ArrayList<>(1);
        readers.query(
                "SELECT variables, line, digest FROM sections WHERE document = ? AND name = ?",
                row -> {
                    var stored = StoredSection.of(new Section(name, variables(row.text()), chunks, row.count()));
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

    static Packer packAnchors(List<Anchor> anchors, Packer packer) {
        packer.count(anchors.size());
        for (Anchor anchor : anchors) {
            packer.count(ANCHOR_KINDS.indexOf(anchor.kind()))
                    .count(anchor.offset())
                    .text(anchor.id())
                    .text(anchor.text());
            packer.count(anchor.level()).count(anchor.start()).count(anchor.end());
        }
        return packer;
    }

    /** Reads a JSON object, or nothing for no variables. */
    static Map<String, @Nullable Object> object(String json) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        try {
            if (!json.isEmpty() && Json.read(json) instanceof Map<?, ?> map) {
                map.forEach((key, value) -> values.put(String.valueOf(key), value));
            }
        } catch (Json.Malformed e) {
            throw new StoreException(e);
        }
        return values;
    }

    static String json(Map<String, ? extends @Nullable Object> variables) {
        return variables.isEmpty() ? "" : Json.write(variables);
    }

    private static Map<String, String> variables(String json) {
        Map<String, String> variables = new LinkedHashMap<>();
        object(json).forEach((key, value) -> variables.put(key, String.valueOf(value)));
        return variables;
    }

    private static Link link(Row row) throws SQLException {
        return new Link(
                Link.Kind.valueOf(row.text()),
                row.count(),
                row.text(),
                row.text(),
                row.count(),
                row.count(),
                row.text());
    }

    private static Chunk chunk(Row row, List<Link> links) throws SQLException {
        String type = row.text();
        Map<String, String> variables = variables(row.text());
        Map<String, Integer> lines = new LinkedHashMap<>();
        variables(row.text()).forEach((key, line) -> lines.put(key, Integer.valueOf(line)));
        String text = row.text();
        return new Chunk(
                type, variables, lines, text, new Fragment(row.text(), links, anchors(row.blob())), row.count());
    }

    private static List<Anchor> anchors(byte[] packed) {
        var in = new Unpacker(packed);
        List<Anchor> anchors = new ArrayList<>();
        for (int i = in.length(); i > 0; i--) {
            anchors.add(new Anchor(
                    in.choice(ANCHOR_KINDS), in.count(), in.text(), in.text(), in.count(), in.count(), in.count()));
        }
        return anchors;
    }
}
