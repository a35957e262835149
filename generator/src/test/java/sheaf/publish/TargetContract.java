package sheaf.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.testing.TestSite;
import sheaf.text.Digest;

/** What holds for every kind of target. */
public abstract class TargetContract {
    protected static final PublishOptions USUAL = new PublishOptions(null, false, false, false);
    protected static final PublishOptions FORCE = new PublishOptions(null, false, false, true);

    protected final List<Diagnostic> warnings = new ArrayList<>();
    protected Path scratch;
    protected TestSite site;

    protected abstract String target();

    /** The files at the target, without those that Sheaf adds of itself. */
    protected abstract SortedMap<String, String> published() throws Exception;

    /** Puts a file there as someone else would. */
    protected abstract void plant(String path, String text) throws Exception;

    protected abstract void setUp() throws Exception;

    @BeforeEach
    void makeSite(@TempDir Path folder) throws Exception {
        scratch = folder.toRealPath();
        site = new TestSite(scratch.resolve("site"))
                .settings("[search]\nenabled = no")
                .showing("${page.text}")
                .content("a.md", "One")
                .content("b.md", "Two");
        setUp();
    }

    @Test
    void sendsOnlyWhatChangedAndInOrder() throws Exception {
        site.write("static/\"ü x\".txt", "odd\r\n");
        publish();
        assertThat(published()).isEqualTo(built());
        assertThat(publish()).isEmpty();

        site.content("b.md", "Too").write("static/z.css", "z").delete("content/a.md");
        SortedMap<String, String> before = published();
        List<String> listed = publish(new PublishOptions(null, false, true, false), BuildListener.SILENT);
        assertThat(published()).isEqualTo(before);

        assertThat(publish())
                .isEqualTo(listed)
                .containsSubsequence("ADD z.css", "UPDATE b/index.html", "DELETE a/index.html")
                .noneMatch(change -> change.contains("theme/"));
        assertThat(published()).isEqualTo(built());
    }

    @Test
    void aFreshCloneDeletesOnlyWhatWasSent() throws Exception {
        plant("before.txt", "mine");
        publish();
        plant("a/after.txt", "mine");
        site.delete(".sheaf").delete("public").delete("content/a.md");

        assertThat(publish()).filteredOn(change -> change.startsWith("DELETE")).containsExactly("DELETE a/index.html");
        site.delete("content/b.md");
        publish();
        assertThat(published())
                .containsKeys("before.txt", "a/after.txt")
                .doesNotContainKeys("a/index.html", "b/index.html");
    }

    @Test
    void sendsNoDraftNoStrayFileAndNothingOfAFailedBuild() throws Exception {
        site.content("_drafts/zq.md", "zq")
                .options(sheaf -> sheaf.drafts())
                .built()
                .write("public/zq.txt", "zq");
        publish();
        SortedMap<String, String> sent = published();
        assertThat(sent.toString()).doesNotContain("zq");

        site.content("a.md", "New").content("c.md", "---\nbroken: [\n---\n");
        assertThat(new Publisher(site.root(), USUAL, BuildListener.SILENT)
                        .publish(destination(), result -> {}, warnings::add))
                .isEmpty();
        assertThat(published()).isEqualTo(sent);
    }

    @Test
    void aFileAndAFolderCanChangePlaces() throws Exception {
        site.write("static/x", "file").write("static/y/deep/z", "file").write("static/Case.txt", "file");
        publish();
        site.delete("static")
                .write("static/x/z", "new")
                .write("static/y", "new")
                .write("static/case.txt", "new");
        publish();

        assertThat(published()).isEqualTo(built());
    }

    @Test
    void aFileThatWasThereFirstIsNotDeletedThoughItHadOurBytes() throws Exception {
        plant("CNAME", "example.org");
        plant("proof.txt", "proof");
        site.write("static/CNAME", "example.org").write("static/proof.txt", "proof");
        publish();
        site.content("a.md", "New");
        assertThat(publish()).noneMatch(change -> change.contains("CNAME"));
        assertThat(warnings).isEmpty();

        site.delete("static");
        publish();
        assertThat(published()).containsKeys("CNAME", "proof.txt");
        assertThat(warnings).hasSize(2).first().asString().contains("CNAME has left the site");
    }

    @Test
    void aFileThatWasThereFirstBecomesOursOnceWeReplaceIt() throws Exception {
        plant("b/index.html", "Two");
        publish();
        site.content("b.md", "New");
        assertThat(publish()).contains("UPDATE b/index.html");

        site.delete("content/b.md");
        assertThat(publish()).contains("DELETE b/index.html");
    }

    protected void assertNeedsForceToReplaceAnothersFile() throws Exception {
        plant("a/index.html", "mine");
        plant("b/index.html", "Two");
        assertThatThrownBy(this::publish).hasMessageContaining("Sheaf did not send a/index.html");
        assertThat(published()).containsOnlyKeys("a/index.html", "b/index.html");

        publish(FORCE, BuildListener.SILENT);
        assertThat(published()).isEqualTo(built());
    }

    protected List<String> publish() {
        return publish(USUAL, BuildListener.SILENT);
    }

    protected List<String> publish(PublishOptions options, BuildListener listener) {
        return publish(destination(), options, listener);
    }

    protected List<String> publishTo(String typed) {
        return publish(Targets.parse(typed, site.root(), Position.of("site.ini")), USUAL, BuildListener.SILENT);
    }

    protected SortedMap<String, String> built() {
        SortedMap<String, String> files = TestSite.tree(site.output());
        files.remove(".sheaf-files");
        return files;
    }

    /** Builds, for a test that opens a target by itself. */
    protected Release release() {
        site.built();
        SortedMap<String, Long> digests = new TreeMap<>();
        built().forEach((path, bytes) -> digests.put(path, Digest.of(bytes.getBytes(ISO_8859_1))));
        return new Release(site.root(), site.output(), digests, TestSite.NOW);
    }

    private List<String> publish(PublishTarget destination, PublishOptions options, BuildListener listener) {
        return new Publisher(site.root(), options, listener)
                .publish(destination, TargetContract::assertNoProblemButAnOddName, warnings::add).orElseThrow().stream()
                        .map(change -> change.kind() + " " + change.path())
                        .toList();
    }

    /** One test sends a name with quotes on purpose. */
    private static void assertNoProblemButAnOddName(BuildResult result) {
        assertThat(result.problems())
                .allMatch(problem -> problem.diagnostic().message().startsWith("Windows forbids"));
    }

    protected PublishTarget destination() {
        return Targets.parse(target(), site.root(), Position.of("site.ini"));
    }
}
