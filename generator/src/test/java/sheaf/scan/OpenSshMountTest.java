package sheaf.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.OpenSshServer;
import sheaf.testing.TestSite;

class OpenSshMountTest {
    @Test
    void followsAFolderOnTheServer(@TempDir Path scratch) throws IOException {
        Path notes = scratch.resolve("notes");
        String large = "0123456789".repeat(100_000);
        TestSite remote = new TestSite(notes)
                .write("a.md", "one")
                .write("deep/b ü.md", "two")
                .write("map.txt", large);
        // More names than the server lists in one reply.
        IntStream.range(0, 120).forEach(number -> remote.write("files/" + number + ".txt", "n" + number));
        try (var server = new OpenSshServer(scratch)) {
            TestSite site = new TestSite(scratch.resolve("site"))
                    .showing("${page.text}")
                    .settings("[mounts]\ncontent = " + server.url(notes))
                    .built();
            assertThat(Stream.of("/a/", "/deep/b-ü/", "/map.txt").map(site::read))
                    .containsExactly("one", "two", large);
            assertThat(IntStream.range(0, 120))
                    .allMatch(number -> site.read("/files/" + number + ".txt").equals("n" + number));

            remote.write("a.md", "new");
            assertThat(site.built().read("/a/")).isEqualTo("new");

            Files.createSymbolicLink(notes.resolve("c.md"), Path.of("a.md"));
            assertThat(site.messages()).singleElement().asString().contains("c.md:0: this is a link on a server");
        }
    }
}
