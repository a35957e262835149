package sheaf.publish.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.pipeline.work.BuildListener;
import sheaf.remote.PathFiles;
import sheaf.remote.RemoteFiles;
import sheaf.testing.TestSite;

class FolderTargetTest extends FolderContract {
    @Override
    protected void setUp() {}

    @Override
    protected String target() {
        return "../www";
    }

    @Override
    Path folder() {
        return scratch.resolve("www");
    }

    @Test
    void mendsWhatWasChangedAtTheTarget() throws IOException {
        publish();
        plant("a/index.html", "Odd");
        Files.delete(folder().resolve("b/index.html"));

        assertThat(publish()).containsExactly("UPDATE a/index.html", "ADD b/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .                     | holds the site's sources
            ..                    | overlaps ../notes
            ../link/out           | is in content
            static/out            | is in static
            zip://content/a.zip   | is in content
            .git                  | is in .git
            public                | overlaps the output
            public/sub            | overlaps the output
            ../notes/out          | overlaps ../notes
            ../other              | holds a site's sources
            ../other/site.ini     | is a file
            zip://../other        | a folder is there
            """)
    void neverGoesIntoSources(String target, String message) throws IOException {
        new TestSite(scratch.resolve("other"));
        site.settings("[mounts]\ncontent/notes = ../notes").write("../notes/n.md", "N");
        Files.createSymbolicLink(scratch.resolve("link"), site.root().resolve("content"));
        SortedMap<String, String> before = TestSite.tree(scratch);

        assertThatThrownBy(() -> publishTo(target)).hasMessageContaining(message);
        assertThat(TestSite.tree(scratch)).isEqualTo(before);
    }

    @Test
    void refusesATargetThatCannotBeLookedInto() throws IOException {
        Files.createSymbolicLink(Files.createDirectory(folder()).resolve("site.ini"), Path.of("site.ini"));

        assertThatThrownBy(this::publish).hasMessageContaining("cannot publish");
        assertThat(published()).isEmpty();
    }

    @Test
    void aFileThatDoesNotFitLeavesNothingBehind() {
        site.write("static/big.bin", "x".repeat(SmallDisk.BYTES));

        assertThatThrownBy(this::publishToSmallDisk).hasMessage("No space left on device");
        assertThat(published().keySet()).noneMatch(path -> path.endsWith(".part"));
    }

    @Test
    void halfAFileThatFillsTheDiskGoesBeforeAnythingIsWritten() throws IOException {
        plant(".sheaf-sent", "sheaf-sent 1\n0000000000000000 big.bin\n");
        plant(RemoteFiles.partial("big.bin"), "x".repeat(SmallDisk.BYTES));

        publishToSmallDisk();
        assertThat(published()).isEqualTo(built());
    }

    @Test
    void amongLooseNotesATargetIsNeverContent() {
        site.delete("content").write("notes/a.md", "One").write("static/raw.md", "Raw");
        assertThatThrownBy(() -> publishTo("notes")).hasMessageContaining("holds a site's sources");

        publishTo("dist");
        assertThat(publishTo("dist")).isEmpty();
    }

    private void publishToSmallDisk() throws IOException {
        new FolderPublication(destination(), new SmallDisk(folder()), release(), false).apply(BuildListener.SILENT);
    }

    /** Refuses to complete a file while it holds too much. */
    private static final class SmallDisk extends PathFiles {
        static final int BYTES = 1 << 20;

        private final Path root;

        SmallDisk(Path root) {
            super(root);
            this.root = root;
        }

        @Override
        protected void replace(Path from, Path to) throws IOException {
            File[] files = root.toFile().listFiles();
            if (Stream.of(files).mapToLong(File::length).sum() > BYTES) {
                throw new IOException("No space left on device");
            }
            super.replace(from, to);
        }

        @Override
        public boolean isCurrent() {
            return true;
        }

        @Override
        public void close() {}
    }
}
