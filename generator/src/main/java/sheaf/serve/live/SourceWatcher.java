package sheaf.serve.live;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.hashing.FileHasher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.methvin.watchservice.MacOSXListeningWatchService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reports each path under some folders that may have changed. What happened to it is for the build to find out. */
final class SourceWatcher implements AutoCloseable {
    private static final double MAC_LATENCY_SECONDS = 0.01;

    private final List<Path> roots;
    private final Predicate<Path> isSource;
    private final Consumer<Path> report;
    private final Set<Path> skipped = ConcurrentHashMap.newKeySet();
    private final DirectoryWatcher watcher;
    private volatile boolean lostTrack;

    /** Returns once every folder is being watched. */
    SourceWatcher(List<Path> roots, Predicate<Path> isSource, Consumer<Path> report) throws IOException {
        this.roots = List.copyOf(roots);
        this.isSource = isSource;
        this.report = report;
        watcher = DirectoryWatcher.builder()
                .paths(this.roots)
                .fileHashing(false)
                .fileTreeVisitor(this::walk)
                .watchService(newWatchService())
                .listener(new Listener())
                .build();
        // Unlike watch(), this registers the folders before it returns.
        var watching = watcher.watchAsync(task -> {
            var thread = new Thread(task, "sheaf-watcher");
            thread.setDaemon(true);
            thread.start();
        });
        if (watching.isCompletedExceptionally()) {
            watcher.close();
            throw new IOException(
                    watching.handle((nothing, failure) -> failure.getMessage()).join());
        }
        var unused = watching.whenComplete((nothing, failure) -> lostTrack = true);
    }

    /**
     * Whether every change to a source under these roots has been reported, and still will be. If not, only a new
     * watcher and a full scan will do.
     */
    boolean covers(List<Path> wanted) {
        skipped.removeIf(Files::notExists);
        return !lostTrack && roots.equals(wanted) && skipped.stream().noneMatch(isSource);
    }

    @Override
    public void close() {
        try {
            watcher.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Visits the sources alone, since each folder watched uses up a little of a limit that the system sets. */
    private void walk(Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!roots.contains(folder) && !isSource.test(folder)) {
                    skipped.add(folder);
                    return FileVisitResult.SKIP_SUBTREE;
                }
                try {
                    onFolder.call(folder);
                    return FileVisitResult.CONTINUE;
                } catch (NoSuchFileException goneAgain) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                onFile.call(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException goneOrUnreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** The JDK only polls on macOS, and the library's own service there waits half a second unless told otherwise. */
    private WatchService newWatchService() throws IOException {
        if (!System.getProperty("os.name").startsWith("Mac")) {
            return FileSystems.getDefault().newWatchService();
        }
        return new MacOSXListeningWatchService(new MacOSXListeningWatchService.Config() {
            @Override
            public double latency() {
                return MAC_LATENCY_SECONDS;
            }

            @Override
            public FileHasher fileHasher() {
                return FileHasher.LAST_MODIFIED_TIME;
            }

            @Override
            public FileTreeVisitor fileTreeVisitor() {
                return SourceWatcher.this::walk;
            }
        });
    }

    private final class Listener implements DirectoryChangeListener {
        @Override
        public void onEvent(DirectoryChangeEvent event) {
            if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
                loseTrack();
            } else if (isSource.test(event.path())) {
                report.accept(event.path());
            }
        }

        /** An overflow usually arrives here, as an exception inside the library. */
        @Override
        public void onException(Exception e) {
            loseTrack();
        }

        private void loseTrack() {
            lostTrack = true;
            roots.forEach(report);
        }
    }
}
