package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Eventually;
import sheaf.testing.TestSite;
import sheaf.testing.Zips;

class WatchingMountsTest {
    @TempDir
    Path scratch;

    @Test
    void followsFoldersAndZipsInAndOutOfTheSite() throws IOException {
        var outside = new TestSite(scratch.resolve("outside"))
                .write("notes/a.md", "first")
                .write("pages.zip", zip("first"));
        try (var site = new RunningSite(scratch.resolve("site"))) {
            site.put("content/index.md", "Home").put("vendor/docs/c.md", "first");
            site.put("site.ini", """
                    [mounts]
                    content/notes = ../outside/notes
                    content/zip = zip://../outside/pages.zip
                    content/manual = vendor/docs
                    """).start(true);

            outside.write("notes/a.md", "second");
            site.shows("/notes/a/", "second");
            site.put("vendor/docs/new/c.md", "second");
            site.shows("/manual/new/c/", "second");
            outside.write("next.zip", zip("other"));
            Files.move(
                    outside.root().resolve("next.zip"),
                    outside.root().resolve("pages.zip"),
                    StandardCopyOption.ATOMIC_MOVE);
            site.shows("/zip/b/", "other");

            outside.write("next/a.md", "third");
            Files.move(outside.root().resolve("notes"), outside.root().resolve("old"));
            Files.move(outside.root().resolve("next"), outside.root().resolve("notes"));
            site.shows("/notes/a/", "third");
            outside.write("notes/a.md", "fourth");
            site.shows("/notes/a/", "fourth");
            assertThat(site.troubles).isEmpty();
        }
    }

    @Test
    void followsAMountThatIsAddedBeforeItsFolderIsThere() throws IOException {
        try (var site = new RunningSite(scratch.resolve("site"))
                .put("content/index.md", "Home")
                .start(true)) {
            site.put("site.ini", "[mounts]\ncontent/late = ../far/away\n");
            Eventually.holds("the build fails", () -> site.builds.stream().anyMatch(build -> !build.succeeded()));

            var far = new TestSite(scratch.resolve("far")).write("away/a.md", "first");
            site.shows("/late/a/", "first");
            far.write("away/a.md", "second");
            site.shows("/late/a/", "second");

            site.put("site.ini", "");
            site.lacks("/late/a/");
        }
    }

    private static byte[] zip(String text) {
        return Zips.of(Map.of("b.md", text));
    }
}
