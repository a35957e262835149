package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.Report;
import sheaf.Sheaf;
import sheaf.inspect.Explanation;
import sheaf.inspect.Inspector;
import sheaf.pipeline.work.BuildListener;
import sheaf.site.Urls;
import sheaf.testing.TestSite;

/** How little a rebuild does. That it does enough is {@link IncrementalPropertyTest}'s to show. */
class RebuildTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site"));
    }

    @Test
    void aBodyEditRendersOnePage() {
        blog().built().content("p3.md", post(3, "Other words."));
        assertThat(site.assertEqualsCleanBuild())
                .extracting(Report::parsed, Report::rendered)
                .containsExactly(1, 1);
        assertThat(why("p3").reason()).isEqualTo("the section main of content/p3.md changed");
        assertThat(why("https://example.org/p4/").reason()).isEqualTo("no earlier build had made it");
        assertThat(why("/p4/").templates()).contains("[default]/templates/post.html");
    }

    @Test
    void aPreviewDoesNotReadEarlierEditsAgain() {
        try (var preview = new Builder(blog().root(), BuildOptions.DEFAULT, BuildListener.SILENT)) {
            preview.build();
            site.content("p3.md", post(3, "Saved."));
            assertThat(preview.rebuild(Set.of(preview.root().resolve("content/p3.md")))
                            .parsed())
                    .isOne();

            site.content("p3.md", post(3, "Not yet reported."));
            assertThat(preview.rebuild(Set.of()).parsed()).isZero();
        }
    }

    @Test
    void aPreviewShowsAMountedFileAgainOnceTheSitesOwnHasGone() {
        site.settings("[mounts]\ncontent = shelf")
                .write("shelf/a.md", "Mounted")
                .content("b.md", "Other");
        try (var preview = new Builder(site.root(), BuildOptions.DEFAULT, BuildListener.SILENT)) {
            Set<Path> own = Set.of(preview.root().resolve("content/a.md"));
            preview.build();
            site.content("a.md", "Own");
            preview.rebuild(own);
            site.delete("content/a.md");
            preview.rebuild(own);
        }
        assertThat(site.read("/a/")).contains("Mounted");
    }

    @Test
    void aNewPostRendersItsNeighbourAndItsLists() {
        blog().built().content("p9.md", post(9, "New."));
        assertThat(changedPages()).containsExactlyInAnyOrder("/p9/", "/p5/", "/", "/archive/", "/archive/2024/01/");
    }

    @Test
    void aWantedPageRendersThoseThatWantedItItsListsAndItsNeighbours() {
        site.content("a/wants.md", "[[Oak]]")
                .content("a/other.md", "x")
                .content("trees/elm.md", "x")
                .built()
                .content("trees/Oak.md", "x");
        assertThat(changedPages())
                .containsExactlyInAnyOrder("/trees/oak/", "/a/wants/", "/trees/elm/", "/trees/", "/all/", "/wanted/");
    }

    @Test
    void anEditThatKeepsSizeAndTimeIsSeen() throws IOException {
        Path file = site.content("a.md", "one").built().root().resolve("content/a.md");
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "two"), time);
        assertThat(site.built().read("/a/")).contains("two");
    }

    @Test
    void aCacheRestoredElsewhereWithNewTimesDoesNothing() {
        var copy = new TestSite(blog().built().root().resolveSibling("restored"));
        TestSite.tree(site.root())
                .forEach((path, bytes) -> copy.write(path, bytes.getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(copy.build())
                .extracting(Report::parsed, Report::rendered, Report::written, Report::removed)
                .containsOnly(0);
    }

    @Test
    void aCleanBuildRendersAllAndWritesOnlyWhatDiffers() {
        Report report = blog().built().options(Sheaf::clean).build();
        assertThat(report).extracting(Report::parsed, Report::written).containsExactly(5, 0);
    }

    @Test
    void aYearInTheFooterOutlastsTheDay() {
        site.showing("${.now.year}").content("a.md", "x").built();
        assertThat(site.at(TestSite.NOW.plus(Duration.ofDays(30))).build().rendered())
                .isZero();
        assertThat(site.at(TestSite.NOW.plus(Duration.ofDays(300))).built().read("/a/"))
                .isEqualTo("2026");
    }

    @Test
    void aCacheBlockIsKeptOnceForAllPagesAndAcrossBuilds() throws SQLException {
        blog().showing("{% cache for 2h in 'side' %}${site.posts.0.title} ${.now.hour}{% endcache %} ${page.text}");
        site.at(TestSite.NOW.plus(Duration.ofHours(1))).built();
        assertThat(query("SELECT cache || ': ' || text FROM cache_blocks")).containsExactly("side: p5 12");
        assertThat(site.content("p1.md", post(1, "Edit.")).built().read("/p1/")).startsWith("p5 12");
        assertThat(site.content("p9.md", post(9, "New.")).built().read("/p1/")).startsWith("p9 12");
        assertThat(site.at(TestSite.NOW.plus(Duration.ofHours(2))).built().read("/p1/"))
                .startsWith("p9 14");
        assertThat(query("SELECT text FROM cache_blocks")).containsExactly("p9 14");
    }

    @Test
    void documentsAreRowsThatAUserCanQuery() throws SQLException {
        site.content("a.post", "{tags=Moss}\n[[b]]\n{.column2}\n{..pullquote}\nTwo")
                .built();
        assertThat(query("SELECT path || ' ' || name || ' ' || section || ' ' || type FROM documents"
                        + " JOIN tags ON tags.document = id JOIN chunks ON chunks.document = id WHERE text = 'Two'"))
                .containsExactly("content/a.post Moss column2 pullquote");
        assertThat(query("SELECT target FROM gaps WHERE section = 'main'")).containsExactly("b");
    }

    private TestSite blog() {
        IntStream.rangeClosed(1, 5).forEach(day -> site.content("p" + day + ".md", post(day, "Text.")));
        return site;
    }

    private static String post(int day, String body) {
        return page("Lead.\n\n<!-- more -->\n\n" + body, "date: 2024-01-0" + day);
    }

    /** The pages that the next build changes, which must be all that it renders. */
    private List<String> changedPages() {
        Map<String, String> before = TestSite.tree(site.output());
        Report report = site.assertEqualsCleanBuild();
        List<String> changed = TestSite.tree(site.output()).entrySet().stream()
                .filter(file ->
                        file.getKey().endsWith(".html") && !file.getValue().equals(before.get(file.getKey())))
                .map(file -> Urls.ofFile(file.getKey()))
                .toList();
        assertThat(report.rendered())
                .as("rendered, of which %s changed", changed)
                .isEqualTo(changed.size());
        return changed;
    }

    private Explanation why(String url) {
        return new Inspector(site.root(), BuildListener.SILENT).why(url);
    }

    private List<String> query(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection store = java.sql.DriverManager.getConnection(
                        "jdbc:sqlite:" + site.root().resolve(".sheaf/site.db"));
                ResultSet rows = store.createStatement().executeQuery(sql)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
