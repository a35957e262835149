package sheaf.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.SiteException;
import sheaf.store.sql.Database;

class HistoryTest {
    private static final Instant TIME = Instant.parse("2025-06-01T12:00:00Z");

    @TempDir
    Path site;

    private void keep(String path, String text) {
        new History(site).keep("save", TIME, Map.of(path, text.getBytes(UTF_8)));
    }

    @Test
    void readingCreatesNothing() {
        assertThat(new History(site).of("a.md")).isEmpty();
        assertThat(site).isEmptyDirectory();
    }

    @Test
    void textsComeBackNewestFirstAndFollowTheirPage() {
        keep("a.md", "");
        keep("a.md", "two");
        var history = new History(site);
        history.follow("a.md", "b.md");
        assertThat(history.of("b.md"))
                .containsExactly(new Revision(2, "a.md", TIME, "save", 3), new Revision(1, "a.md", TIME, "save", 0));
        assertThat(history.bytes("b.md", 2)).asString(UTF_8).isEqualTo("two");
        assertThat(history.bytes("a.md", 2)).isNull();
        assertThat(history.pages()).containsExactly("b.md");
    }

    @Test
    void aNewerVersionIsRefusedAndLeftAlone() throws IOException {
        keep("a.md", "one");
        try (var database = new Database(site.resolve(History.FILE))) {
            database.script("PRAGMA user_version = 2");
        }
        assertRefused("has version 2");
    }

    @Test
    void aDamagedFileIsRefusedAndLeftAlone() throws IOException {
        keep("a.md", "one");
        Files.writeString(site.resolve(History.FILE), "rubbish ".repeat(600));
        assertRefused("cannot be used");
    }

    private void assertRefused(String words) throws IOException {
        byte[] before = Files.readAllBytes(site.resolve(History.FILE));
        assertThatThrownBy(() -> keep("a.md", "two"))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining(words);
        assertThat(site.resolve(History.FILE)).hasBinaryContent(before);
    }
}
