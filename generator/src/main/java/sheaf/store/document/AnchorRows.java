package sheaf.store.document;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.markup.fragment.Anchor;
import sheaf.store.sql.Database;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Readers;
import sheaf.store.sql.Row;

/** Headings, and the other places that links can lead to, to and from the table {@code anchors}. */
final class AnchorRows {
    private AnchorRows() {}

    static void insert(Database database, long document, String section, int chunk, List<Anchor> anchors) {
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            database.update(
                    "INSERT INTO anchors VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    document,
                    section,
                    chunk,
                    i,
                    anchor.kind().name(),
                    anchor.offset(),
                    anchor.id(),
                    anchor.text(),
                    anchor.level(),
                    anchor.start(),
                    anchor.end());
        }
    }

    /** The anchors of a section, by the position of their chunk. */
    static Map<Integer, List<Anchor>> select(Readers readers, long document, String section) {
        Map<Integer, List<Anchor>> anchors = new HashMap<>();
        readers.query(
                "SELECT chunk, kind, html_offset, id, title, level, html_start, html_end FROM anchors"
                        + " WHERE document = ? AND section = ? ORDER BY chunk, position",
                row -> anchors.computeIfAbsent(row.count(), chunk -> new ArrayList<>())
                        .add(read(row)),
                document,
                section);
        return anchors;
    }

    /** Adds an anchor to a digest. */
    static void pack(Anchor anchor, Packer packer) {
        packer.text(anchor.kind().name())
                .count(anchor.offset())
                .text(anchor.id())
                .text(anchor.text());
        packer.count(anchor.level()).count(anchor.start()).count(anchor.end());
    }

    private static Anchor read(Row row) throws SQLException {
        return new Anchor(
                Anchor.Kind.valueOf(row.text()),
                row.count(),
                row.text(),
                row.text(),
                row.count(),
                row.count(),
                row.count());
    }
}
