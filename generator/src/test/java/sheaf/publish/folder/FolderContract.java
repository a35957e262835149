package sheaf.publish.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.TargetContract;
import sheaf.remote.RemoteFiles;
import sheaf.testing.TestSite;

/** What holds for a folder, here or on a server. */
abstract class FolderContract extends TargetContract {
    abstract Path folder();

    @Override
    protected SortedMap<String, String> published() {
        SortedMap<String, String> files = TestSite.tree(folder());
        files.remove(".sheaf-sent");
        return files;
    }

    @Override
    protected void plant(String path, String text) throws IOException {
        Files.createDirectories(folder().resolve(path).getParent());
        Files.writeString(folder().resolve(path), text);
    }

    @Test
    void needsForceToReplaceAnothersFile() throws Exception {
        assertNeedsForceToReplaceAnothersFile();
    }

    @Test
    void anInterruptedRunHasSentAssetsFirstAndDeletedNothing() throws IOException {
        publish();
        site.write("static/z.css", "z").delete("content/a.md");
        IntStream.range(0, 30).forEach(number -> site.content("new" + number + ".md", "New"));
        var stopper = new BuildListener() {
            @Override
            public void progress(String stage, int done, int total) {
                if (stage.equals("Sending") && done >= 6) {
                    throw new IllegalStateException("stopped");
                }
            }
        };
        assertThatThrownBy(() -> publish(USUAL, stopper)).hasMessage("stopped");
        assertThat(published()).containsKeys("z.css", "a/index.html").doesNotContainKey("new9/index.html");

        IntStream.range(0, 20).forEach(number -> site.delete("content/new" + number + ".md"));
        publish();
        assertThat(published()).isEqualTo(built());
        assertThat(folder().resolve("a")).doesNotExist();
        assertThat(Files.getPosixFilePermissions(folder().resolve(".sheaf-sent")))
                .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void neitherALinkNorAForgedRecordReachesOutside() throws IOException {
        publish();
        Path outside = Files.createDirectories(folder().resolveSibling("outside"));
        Files.writeString(outside.resolve("index.html"), "mine");
        TestSite.deleteTree(folder().resolve("a"));
        Files.createSymbolicLink(folder().resolve("a"), Path.of("../outside"));
        Files.writeString(
                folder().resolve(".sheaf-sent"), "0000000000000001 ../outside/index.html\n", StandardOpenOption.APPEND);

        site.content("a.md", "Changed");
        assertThatThrownBy(this::publish).hasMessageContaining("a is a file or a link");
        site.delete("content/a.md");
        publish();
        assertThat(outside.resolve("index.html")).hasContent("mine");
    }

    @Test
    void aFoundFileThatItsOwnerChangedIsNotReplaced() throws IOException {
        plant("b/index.html", "Two");
        publish();
        plant("b/index.html", "mine");
        site.content("b.md", "New");

        assertThatThrownBy(this::publish).hasMessageContaining("Sheaf did not send b/index.html");
    }

    @Test
    void readsARecordThatListsOnlySentFiles() throws IOException {
        plant(".sheaf-sent", "sheaf-sent 1\n00000000000000a1 a/index.html\n00000000000000a2 found it.txt\n");
        plant("a/index.html", "Old");
        plant("found it.txt", "Old");

        assertThat(publish()).contains("UPDATE a/index.html", "DELETE found it.txt");
    }

    @Test
    void halfAFileDoesNotKeepItsFolderInTheWay() throws IOException {
        plant(".sheaf-sent", "sheaf-sent 1\n0000000000000000 x/big.bin\n");
        plant(RemoteFiles.partial("x/big.bin"), "half");
        site.write("static/x", "file");

        publish();
        assertThat(published()).isEqualTo(built());
    }

    @Test
    void leavesALaterVersionsTargetAlone() throws IOException {
        plant(".sheaf-sent", "sheaf-sent 2\n");
        assertThatThrownBy(this::publish).hasMessageContaining("a later version");
    }
}
