package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** Whatever happens to the store or the output, the next build is right and nobody's files are harmed. */
class FaultsTest {
    private TestSite site;
    private Path outside;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new TestSite(folder.resolve("site"))
                .content("a.md", "Words of a. [[b]]")
                .content("b.md", "---\ntags: moss\n---\nWords of b.");
        outside = Files.createDirectory(folder.resolve("outside"));
        Files.writeString(outside.resolve("index.html"), "zqmine");
    }

    @Test
    void aFailedBuildReportsEveryErrorAndKeepsTheOutput() {
        Map<String, String> before = TestSite.tree(site.built().output());
        site.content("a.md", "Changed")
                .content("c.md", "---\ndate: 03/02/2024\n---")
                .content("d.md", "---\ntemplate: bad.html\n---");
        assertThat(site.write("templates/bad.html", "${1 / 0}").build().errors())
                .extracting(sheaf.Message::path)
                .containsExactly("content/c.md", "templates/bad.html");
        assertThat(TestSite.tree(site.output())).isEqualTo(before);
        site.delete("content/c.md").delete("content/d.md").assertEqualsCleanBuild();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE chunks SET html = 'scribble'",
                "UPDATE documents SET title = 'scribble'",
                "DELETE FROM tags",
                "DELETE FROM gaps",
                "DELETE FROM documents",
                "DELETE FROM files",
                "DELETE FROM traces",
                "DELETE FROM reads",
                "DELETE FROM state",
                "UPDATE outputs SET details = x'ff'",
                "UPDATE documents SET variables = '{'",
                "DROP TABLE sections",
                "PRAGMA user_version = 99"
            })
    void aStoreThatWasTamperedWithHeals(String sql) throws SQLException {
        site.built();
        try (Connection store = java.sql.DriverManager.getConnection(
                "jdbc:sqlite:" + site.root().resolve(".sheaf/site.db"))) {
            store.createStatement().executeUpdate(sql);
        }
        site.content("c.md", "[[a]]").delete("public/b").assertEqualsCleanBuild();
    }

    @Test
    void aLostStoreStillKnowsWhatToRemove() {
        site.built()
                .write(".sheaf/site.db", "not a database".repeat(400))
                .write("public/CNAME", "mine")
                .delete("content/b.md")
                .built();
        assertThat(site.output().resolve("b")).doesNotExist();
        assertThat(site.read("/CNAME")).isEqualTo("mine");
    }

    @Test
    void aLostManifestIsMadeAgain() {
        site.built().delete("public/.sheaf-files").delete("content/b.md").assertEqualsCleanBuild();
    }

    @ParameterizedTest
    @CsvSource({"b/, false", "b/, true", "zed/, false", "zed/, true"})
    void aManifestThatLostALineDisownsNothing(String folder, boolean clean) {
        String source = folder.replace("/", ".md");
        String manifest = site.content(source, "zqtext").built().read("/.sheaf-files");
        site.write("public/.sheaf-files", manifest.replace(folder + "index.html\n", ""))
                .content(source, TestSite.page("zqtext", "draft: true"))
                .options(sheaf -> clean ? sheaf.clean() : sheaf)
                .assertEqualsCleanBuild();
        assertThat(site.filesHolding("zqtext")).isEmpty();
    }

    @Test
    void aUsersCopyOfAFileThatWasBuiltElsewhereIsKept() {
        site.built().write("public/CNAME", "example.org").write("static/CNAME", "example.org");
        site.options(sheaf -> sheaf.output(outside.resolve("other"))).built();
        site.delete("static/CNAME").options(sheaf -> sheaf).built();
        assertThat(site.read("/CNAME")).isEqualTo("example.org");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void temporaryFilesInTheOutputGoEvenIfNothingElseChanges(boolean failing) {
        Map<String, String> before = TestSite.tree(site.built().output());
        site.write("public/.sheaf-files.part", "draft/index.html")
                .write("public/.sheaf-incoming/draft/index.html", "x");
        if (failing) {
            site.content("c.md", TestSite.page("", "date: 99/99"));
        }
        assertThat(site.build().succeeded()).isEqualTo(!failing);
        assertThat(TestSite.tree(site.output())).isEqualTo(before);
    }

    @Test
    void anOutputOnAnotherDeviceThatFillsUpIsAsItWas() throws IOException {
        var small = Configuration.unix().toBuilder().setMaxSize(2 << 20).build();
        try (FileSystem device = Jimfs.newFileSystem(small)) {
            Path output = device.getPath("/out");
            site.options(sheaf -> sheaf.output(output)).built();
            Map<String, String> before = TestSite.tree(output);
            site.delete("content/b.md").content("c.md", "Words of b.").write("static/big.bin", new byte[3 << 20]);
            assertThat(site.messages()).singleElement().asString().startsWith("/out:0: cannot write here");
            assertThat(TestSite.tree(output)).isEqualTo(before);

            site.delete("static/big.bin").built().options(sheaf -> sheaf).built();
            TestSite.assertSameFiles(output, site.output());
        }
    }

    @Test
    void aReadOnlySiteIsCheckedAndBuiltWithATemporaryStore() {
        Map<String, String> before = TestSite.tree(site.root());
        var options = new BuildOptions(outside.resolve("out"), null, null, Set.of());
        try (var builder = new Builder(site.root(), options, BuildListener.SILENT, null, path -> false)) {
            int pages = builder.inspect((sitePlan, state, problems, files) -> sitePlan.pages());
            assertThat(pages).isEqualTo(2);
            assertThat(builder.build().succeeded()).isTrue();
        }
        assertThat(outside.resolve("out/a/index.html")).exists();
        assertThat(TestSite.tree(site.root())).isEqualTo(before);
    }

    @Test
    void aPreviewOfAReadOnlySiteLeavesNothingBehind() {
        Path output;
        var options = BuildOptions.preview("http://127.0.0.1:1", true);
        try (var preview = new Builder(site.root(), options, BuildListener.SILENT, null, path -> false)) {
            preview.build();
            output = preview.output();
            assertThat(output.resolve("a/index.html")).exists();
        }
        assertThat(List.of(output.getParent(), site.root().resolve(".sheaf"))).noneMatch(Files::exists);
    }

    @Test
    void aManifestCannotOrderTheDeletionOfOtherFiles() {
        site.built()
                .write(
                        "public/.sheaf-files",
                        site.read("/.sheaf-files") + "../content/a.md\n" + outside.resolve("index.html") + "\n")
                .built();
        assertThat(List.of(site.root().resolve("content/a.md"), outside.resolve("index.html")))
                .allMatch(Files::exists);
    }

    @Test
    void whatAKilledBuildLeftIsCleared() {
        site.built().write(".sheaf/stage/half/index.html", "half").write("public/.sheaf-files.part", "half");
        site.write("public/.sheaf-files", site.read("/.sheaf-files") + "half/index.html\n")
                .write("public/half/index.html", "half");
        site.assertEqualsCleanBuild();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "content", "content/out", "static", ".sheaf", "site.ini", "../outside"})
    void anOutputFolderThatIsNotSheafsIsRefused(String folder) {
        Map<String, String> before = TestSite.tree(site.root().resolve("content"));
        assertThat(site.options(sheaf -> sheaf.output(site.root().resolve(folder)))
                        .messages())
                .singleElement()
                .asString()
                .contains("--output");
        assertThat(TestSite.tree(site.root().resolve("content"))).isEqualTo(before);
        assertThat(TestSite.tree(outside)).containsOnly(Map.entry("index.html", "zqmine"));
    }

    @Test
    void aFileOfSomeoneElsesIsNotOverwritten() {
        site.built().write("public/c/index.html", "mine").content("c.md", "x");
        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("public/c/index.html:0: Sheaf did not write this");
        assertThat(site.read("/c/")).isEqualTo("mine");
    }

    @Test
    void nothingIsWrittenOrDeletedThroughALink() throws IOException {
        site.built().delete("public/a").delete("public/b");
        Files.createSymbolicLink(site.output().resolve("a"), outside);
        Files.createSymbolicLink(site.output().resolve("b"), outside);
        assertThat(site.delete("content/b.md").build().succeeded()).isFalse();
        site.delete("public/a").built();
        assertThat(TestSite.tree(outside)).containsOnly(Map.entry("index.html", "zqmine"));
    }

    @Test
    void nothingIsReadThroughALinkOutOfTheSite() throws IOException {
        Files.createSymbolicLink(site.root().resolve("content/out"), outside);
        Files.createSymbolicLink(
                site.root().resolve("content/loop"), site.root().resolve("content"));
        Files.createSymbolicLink(site.root().resolve("content/same.md"), Path.of("b.md"));
        assertThat(site.messages())
                .satisfiesExactly(
                        message -> assertThat(message).contains("content/loop:", "a folder that holds it"),
                        message -> assertThat(message).contains("content/out:", "out of the site"));
        assertThat(site.filesHolding("zqmine")).isEmpty();
        assertThat(site.has("/same/")).isTrue();
    }

    @Test
    void aFileAndAFolderCanChangePlaces() {
        site.write("static/x", "file")
                .built()
                .delete("static/x")
                .write("static/x/y", "in a folder")
                .assertEqualsCleanBuild();
        site.delete("static/x").write("static/x", "file").assertEqualsCleanBuild();
    }

    @Test
    void aSecondBuildWaitsAndSaysSo() throws Exception {
        var waiting = new CountDownLatch(1);
        BuildListener listener = new BuildListener() {
            @Override
            public void waiting() {
                waiting.countDown();
            }
        };
        CompletableFuture<BuildResult> second;
        try (var first = new Builder(site.root(), BuildOptions.DEFAULT, BuildListener.SILENT)) {
            first.build();
            second =
                    CompletableFuture.supplyAsync(() -> Builder.buildOnce(site.root(), BuildOptions.DEFAULT, listener));
            assertThat(waiting.await(30, TimeUnit.SECONDS)).isTrue();
            assertThat(second).isNotDone();
        }
        assertThat(second.get().succeeded()).isTrue();
    }

    @Test
    void aPreviewOutlivesItsFolderAndLetsBuildsRun() {
        try (var preview =
                new Builder(site.root(), BuildOptions.preview("http://127.0.0.1:1", false), BuildListener.SILENT)) {
            preview.build();
            site.built().delete(".sheaf");
            assertThat(preview.rebuild(Set.of()).succeeded()).isTrue();
            assertThat(preview.output().resolve("a/index.html")).exists();
        }
    }
}
