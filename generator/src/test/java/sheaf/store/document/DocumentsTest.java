package sheaf.store.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Position;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;
import sheaf.store.Store;

class DocumentsTest {
    private static final String TABLE = "content/_pages.csv";
    private static final String NOTE = "content/note.md";

    private Path file;

    @BeforeEach
    void storeTwoRowsAndAFile(@TempDir Path folder) throws IOException {
        file = folder.resolve("site.db");
        try (Store store = Store.open(file, 1);
                var parser = new DocumentParser(ZoneOffset.UTC, List.of(), MarkupOptions.NONE)) {
            Documents documents = store.documents();
            documents.put("content/b.csv", new Position(TABLE, 2, 0), 1, parser.parse("content/b.csv", "B"));
            documents.put("content/a.csv", new Position(TABLE, 3, 0), 1, parser.parse("content/a.csv", "A"));
            documents.put(NOTE, Position.of(NOTE), 1, parser.parse(NOTE, "Note"));
            documents.flush();
            store.commit();
        }
    }

    @Test
    void knowsWhichFileGaveEachDocument() throws IOException {
        try (Store store = Store.open(file, 1)) {
            Documents documents = store.documents();

            assertThat(documents.from(TABLE))
                    .map(StoredDocument::path)
                    .containsExactly("content/a.csv", "content/b.csv");
            assertThat(documents.from(NOTE)).map(StoredDocument::path).containsExactly(NOTE);
            assertThat(documents.without("content/a.csv").from(TABLE)).hasSize(1);
            assertThat(documents.from(TABLE)).hasSize(2);
        }
    }

    @Test
    void locatesAFaultInARowAtThatRow() throws IOException {
        try (Store store = Store.open(file, 1)) {
            Documents documents = store.documents();

            assertThat(documents.locate(new Position("content/a.csv", 9, 4))).isEqualTo(new Position(TABLE, 3, 0));
            assertThat(documents.locate(new Position(NOTE, 9, 4))).isEqualTo(new Position(NOTE, 9, 4));
        }
    }
}
