package sheaf.serve.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingChangesTest {
    @TempDir
    Path folder;

    @Test
    void aBatchNamesEachPathOnce() throws InterruptedException {
        var pending = new PendingChanges();
        List.of("a", "b", "a").forEach(name -> pending.add(folder.resolve(name)));

        assertThat(pending.take(Duration.ZERO)).containsExactly(folder.resolve("a"), folder.resolve("b"));
        assertThat(pending.take(Duration.ZERO)).isEmpty();
    }

    @Test
    void aSaveIsUnfinishedWhileItsFileIsMissingOrEmpty() throws IOException {
        Path file = folder.resolve("a.md");
        assertThat(PendingChanges.looksUnfinished(Set.of(file))).isTrue();
        assertThat(PendingChanges.looksUnfinished(Set.of(Files.createFile(file))))
                .isTrue();
        assertThat(PendingChanges.looksUnfinished(Set.of(Files.writeString(file, "text"))))
                .isFalse();
    }
}
