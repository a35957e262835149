package sheaf.serve.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Eventually;

class SourceWatcherTest {
    @TempDir
    Path root;

    private final Set<Path> reported = ConcurrentHashMap.newKeySet();

    @Test
    void reportsOnlySources() throws IOException {
        Path hidden = Files.createDirectory(root.resolve(".git"));
        try (var watcher = new SourceWatcher(
                List.of(root), path -> !path.getFileName().toString().startsWith("."), reported::add)) {
            Files.writeString(hidden.resolve("index"), "text");
            Files.writeString(root.resolve(".a.md.swp"), "text");
            Path page = Files.writeString(root.resolve("a.md"), "text");

            Eventually.holds("the page is reported", () -> reported.contains(page));
            assertThat(reported).containsExactly(page);
            assertThat(watcher.covers(List.of(root))).isTrue();
            assertThat(watcher.covers(List.of(root, hidden))).isFalse();
        }
    }

    @Test
    void knowsWhenAFolderThatItSkippedBecomesASource() throws IOException {
        Files.createDirectory(root.resolve("notes"));
        var wanted = new AtomicBoolean();
        try (var watcher = new SourceWatcher(List.of(root), path -> wanted.get(), reported::add)) {
            assertThat(watcher.covers(List.of(root))).isTrue();
            wanted.set(true);
            assertThat(watcher.covers(List.of(root))).isFalse();
        }
    }

    @Test
    void knowsWhenEventsOverflowed() throws IOException {
        var gate = new Semaphore(0);
        try (var watcher = new SourceWatcher(List.of(root), path -> true, path -> gate.acquireUninterruptibly())) {
            for (int i = 0; i < 3000; i++) {
                Files.createFile(root.resolve(i + ".md"));
            }
            gate.release(Integer.MAX_VALUE);

            Eventually.holds("the watcher gives up", () -> !watcher.covers(List.of(root)));
        }
    }
}
