package sheaf.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Report;
import sheaf.cli.starter.NewPost;
import sheaf.files.SourceFile;
import sheaf.files.Stat;
import sheaf.inspect.Inspector;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.Builder;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.Eventually;
import sheaf.testing.TestSite;
import sheaf.testing.Zips;

class MountsTest {
    private Path scratch;
    private TestSite site;
    private TestSite outside;

    @BeforeEach
    void makeSite(@TempDir Path folder) throws IOException {
        scratch = folder.toRealPath();
        site = new TestSite(scratch.resolve("site")).showing("${page.text}");
        outside = new TestSite(scratch.resolve("outside")).delete("site.ini");
    }

    @Test
    void mergesMountsUnderTheSitesOwnFiles() {
        outside.write("a.md", "hidden").write("b.md", "outer").write("Deep/c.md", "hidden");
        site.content("a.md", "own").write("docs/c.md", "inner");
        mount("content = ../outside", "content/Deep = docs").built();

        assertThat(Stream.of("/a/", "/b/", "/deep/c/").map(site::read)).containsExactly("own", "outer", "inner");
        assertThat(layers(Inspector.Folder.CONTENT))
                .containsExactly("Deep/c.md site (docs)", "a.md site", "b.md site (../outside)");
    }

    @Test
    void looseNotesStayContentBesideAMountUnderContent() {
        site.write("note.md", "[[b]]").write("docs/b.md", "B");
        mount("content/manual = docs").built();
        assertThat(layers(Inspector.Folder.CONTENT)).containsExactly("manual/b.md site (docs)", "note.md site");

        mount("content = docs").built();
        assertThat(site.has("/b/")).isTrue();
        assertThat(site.has("/note/")).isFalse();
        assertThat(NewPost.create(site.root(), "Hi", null, "md", TestSite.NOW)).isEqualTo("content/hi.md");
    }

    @Test
    void onlyTheSitesOwnSettingsMount() {
        outside.settings("[mounts]\nstatic = ../site/secret").content("a.md", "A");
        site.write("secret/zq.txt", "zq").write("themes/t/theme.ini", "[mounts]\nstatic = secret");
        site.settings("theme = t\n[mounts]\n. = ../outside").built();

        assertThat(site.read("/a/")).isEqualTo("A");
        assertThat(site.has("/zq.txt")).isFalse();
    }

    @Test
    void seesAZipEntryChangeThatKeepsItsSizeAndTime() throws IOException {
        mount("content = zip://pages.zip!/in");
        for (String text : List.of("one", "two")) {
            site.write("pages.zip", Zips.of(Map.of("in/a.md", text, "in/b.md", "same", "c.md", "left out")));
            settle(site.root().resolve("pages.zip"));

            assertThat(site.build().parsed()).isEqualTo(text.equals("one") ? 2 : 1);
            assertThat(site.read("/a/")).isEqualTo(text);
        }
    }

    @Test
    void seesAMountPointedAtFilesOfTheSameSizeAndTime() throws IOException {
        site.write("both.zip", Zips.of(Map.of("1/a.md", "one", "2/a.md", "two")));
        settle(site.root().resolve("both.zip"));
        mount("content = zip://both.zip!/1").built();

        assertThat(mount("content = zip://both.zip!/2").built().read("/a/")).isEqualTo("two");
    }

    @Test
    void findsAThemeInTheOneFolderOfItsZip() {
        site.delete("templates").content("a.md", "A");
        site.write("paper.zip", Zips.of(Map.of("paper-1.2/templates/page.html", "paper ${page.text}")));
        site.settings("theme = paper\n[mounts]\nthemes/paper = zip://paper.zip").built();

        assertThat(site.read("/a/")).isEqualTo("paper A");
        assertThat(new Inspector(site.root(), BuildListener.SILENT).extract()).contains("msgid");
    }

    @Test
    void aLinkIsFollowedOnlyWithinItsMount() throws IOException {
        outside.write("in/a.txt", "a").write("zq.txt", "zq");
        Files.createSymbolicLink(outside.root().resolve("in/b.txt"), Path.of("a.txt"));
        Files.createSymbolicLink(outside.root().resolve("in/c.txt"), Path.of("../zq.txt"));
        Files.createSymbolicLink(outside.root().resolve("in/loop"), Path.of("."));

        assertThat(mount("static = ../outside/in").messages())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("static/c.txt:0: this link leads out of its mount"),
                        second -> assertThat(second)
                                .startsWith("static/loop:0: this link leads to a folder that holds it"));
        assertThat(site.read("/b.txt")).isEqualTo("a");
        assertThat(site.has("/c.txt")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../zq.txt", "a/../../../zq.txt", "..\\..\\zq.txt", "a/..\\..\\..\\zq.txt"})
    void noZipEntryLeadsOutOfItsMount(String name) {
        site.write("bad.zip", Zips.of(Map.of(name, "zq")));

        assertThat(mount("static/files = zip://bad.zip").messages()).isNotEmpty();
        assertThat(TestSite.tree(scratch).keySet()).noneMatch(path -> path.contains("zq.txt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            content/a = nowhere              | cannot mount nowhere: there is no such file or folder
            content/a = zip://nowhere.zip    | there is no such file or folder
            content/a = zip://good.zip!/none | there is no such file or folder
            content/a = zip://docs/b.md      | it is not a zip file
            content/a = zip://docs           | it is not a zip file
            content/a = good.zip             | it is not a folder
            content/a =                      | an address is needed
            manual = docs                    | Sheaf reads nothing at manual/
            ../up = docs                     | leads out of the site
            static = ..                      | overlaps the output folder
            static = public/a                | overlaps the output folder
            static = .sheaf                  | Sheaf's own working files
            """)
    void aFaultIsAnErrorAtItsLine(String line, String message) {
        site.content("a.md", "A").write("docs/b.md", "B").write("good.zip", Zips.of(Map.of("a.md", "A")));
        site.write(".sheaf/.gitignore", "*");

        assertThat(mount(line).messages())
                .singleElement()
                .asString()
                .startsWith("site.ini:5: ")
                .contains(message);
        assertThat(site.output()).doesNotExist();
    }

    @Test
    void neverWritesIntoAMountEvenWhenKeepingGoing() {
        outside.write("a.md", "A");
        Report report = mount("content = ../outside")
                .options(sheaf -> sheaf.keepGoing().output(outside.root().resolve("out")))
                .build();

        assertThat(report.succeeded()).isFalse();
        assertThat(TestSite.tree(outside.root())).containsOnlyKeys("a.md");
    }

    @Test
    void aQuotedLineShowsNoPassword() {
        mount("content = ftp://me:zq@host/");

        assertThat(Builder.buildOnce(site.root(), BuildOptions.DEFAULT, BuildListener.SILENT)
                        .problems())
                .singleElement()
                .extracting(Problem::format)
                .asString()
                .contains("content = ftp://me:***@host/")
                .doesNotContain("zq");
    }

    @Test
    void aSiteWithNoServerLoadsNoClassForSsh() throws Exception {
        mount("content = zip://a.zip").write("a.zip", Zips.of(Map.of("a.md", "A")));
        Path log = scratch.resolve("classes.log");
        Process java = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "sheaf.cli.Main",
                        "build",
                        "--site",
                        site.root().toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertThat(java.waitFor()).isZero();
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains("ZipFiles"))
                .noneMatch(line -> line.contains("org.apache.sshd.") || line.contains("org.bouncycastle."));
    }

    private TestSite mount(String... lines) {
        return site.settings("[mounts]\n" + String.join("\n", lines));
    }

    private List<String> layers(Inspector.Folder folder) {
        List<String> lines = new ArrayList<>();
        new Inspector(site.root(), BuildListener.SILENT)
                .files(
                        folder,
                        files -> files.forEach((path, entries) ->
                                lines.add(path + " " + entries.get(0).layer().name())));
        return lines;
    }

    /** Waits until the file's stamp is trusted, since a doubtful file is read again whatever its stamp. */
    private static void settle(Path file) throws IOException {
        Stat stat = Stat.of(file);
        Eventually.holds(
                "the file is old enough", () -> stat.trustedStamp(System.currentTimeMillis()) != SourceFile.DOUBTFUL);
    }
}
