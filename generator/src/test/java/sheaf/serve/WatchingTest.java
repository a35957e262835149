package sheaf.serve;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Eventually;

class WatchingTest {
    private static final String BROKEN = "---\ntags: [<open>\n---\n";

    private RunningSite site;

    @BeforeEach
    void makeSite(@TempDir Path root) throws IOException {
        site = new RunningSite(root)
                .put("templates/page.html", "${html:page.html}")
                .put("content/a.md", "first");
    }

    @AfterEach
    void stop() {
        site.close();
        assertThat(site.troubles).isEmpty();
    }

    @Test
    void followsEachWayOfSaving() throws Exception {
        Path page = site.start(true).file("content/a.md");
        site.put("content/a.md", "in place").shows("/a/", "in place");

        Files.move(site.put("content/.a.tmp", "atomic").file("content/.a.tmp"), page, ATOMIC_MOVE);
        site.shows("/a/", "atomic");

        Files.move(page, site.file("content/a.md~"));
        site.put("content/a.md", "with a backup").shows("/a/", "with a backup");
    }

    @Test
    void followsNewRenamedAndDeletedFolders() throws Exception {
        site.start(true).put("content/trips/coast/day.md", "new").shows("/trips/coast/day/", "new");

        Files.move(site.file("content/trips"), site.file("content/walks"));
        site.lacks("/trips/coast/day/");
        site.put("content/walks/coast/day.md", "edited").shows("/walks/coast/day/", "edited");

        Files.move(site.file("content/walks"), site.file(".trash"));
        site.lacks("/walks/coast/day/");
    }

    @Test
    void followsLinksToPlacesThatAreNotSourcesThemselves() throws Exception {
        site.put("shared/l.md", "first").put("shared/trips/day.md", "first");
        Files.createSymbolicLink(site.file("content/l.md"), Path.of("../shared/l.md"));
        Files.createSymbolicLink(site.file("content/trips"), Path.of("../shared/trips"));
        site.start(true).put("shared/l.md", "second").shows("/l/", "second");
        site.put("shared/l.md", "third").shows("/l/", "third");
        site.put("shared/trips/night.md", "new").shows("/trips/night/", "new");

        Files.delete(site.file("shared/l.md"));
        site.lacks("/l/");
        site.put("shared/l.md", "back").shows("/l/", "back");
    }

    @Test
    void followsSettingsAndThemes() throws Exception {
        site.start(true).put("themes/paper/theme.ini", "[theme]\n").put("themes/paper/static/paper.txt", "white");
        site.put("site.ini", "[site]\nbase_url = https://example.org/moved/\ntheme = paper\n");
        site.shows("/moved/paper.txt", "white");
        site.put("themes/paper/static/paper.txt", "cream").shows("/moved/paper.txt", "cream");
    }

    @Test
    void followsASiteThatBecomesAFolderOfNotes() throws Exception {
        site.put("notes/b.md", "first").start(true);
        Files.move(site.file("content"), site.file(".trash"));
        site.shows("/notes/b/", "first");
        site.put("notes/b.md", "second").shows("/notes/b/", "second");
    }

    @Test
    void followsThousandsOfFilesAtOnce() throws Exception {
        site.start(true);
        for (int i = 0; i < 2000; i++) {
            site.put("content/" + i + ".txt", "file " + i);
        }
        site.put("content/later/b.md", "first").shows("/later/b/", "first");
        for (int i = 0; i < 2000; i += 50) {
            site.shows("/" + i + ".txt", "file " + i);
        }
        site.put("content/later/b.md", "second").shows("/later/b/", "second");
    }

    @Test
    void buildsAgainWhenItsOwnFilesAreDeleted() throws Exception {
        Files.move(site.start(true).file(".sheaf"), site.file(".trash"));
        site.shows("/a/", "first");
        site.put("content/a.md", "second").shows("/a/", "second");
    }

    @Test
    void showsAnErrorInPlaceOfThePageUntilItIsMended() throws Exception {
        site.start(true).put("content/a.md", BROKEN).shows("/a/", "content/a.md:");
        assertThat(site.get("/a/").body()).contains("tags: [&lt;open&gt;");

        site.put("content/a.md", "first");
        Eventually.holds("the error goes", () -> !site.get("/a/").body().contains("content/a.md:"));
    }

    @Test
    void startsWithBrokenSettings() throws Exception {
        site.put("site.ini", "[site\n").start(true);
        assertThat(site.get("/a/").status()).isEqualTo(500);
        assertThat(site.get("/a/").body()).contains("site.ini:1:", "/_sheaf/reload.js");
        assertThat(site.builds).hasSize(1);

        site.settle("https://example.org/").shows("/a/", "first");
    }

    @Test
    void neverWritesItsScriptToTheOutput() throws Exception {
        assertThat(site.start(true).get("/a/").body()).contains("/_sheaf/reload.js");
        try (var files = Files.walk(site.file(".sheaf"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".html")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("/_sheaf/"));
        }
    }
}
