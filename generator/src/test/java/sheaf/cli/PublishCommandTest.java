package sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

class PublishCommandTest {
    private record Run(int status, String out, String err) {}

    private TestSite site;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder.resolve("site")).content("a.md", "One");
    }

    @Test
    void listsAndThenSendsToTheTargetInTheSettings() {
        site.settings("[publish]\ntarget = ../www");
        Path target = site.root().resolveSibling("www");

        assertThat(publish("--dry-run").out().lines()).contains("add a/index.html");
        assertThat(target).doesNotExist();
        assertThat(publish().err())
                .contains("Published to ../www: ", " added, 0 updated, 0 deleted.")
                .doesNotContain("warning");
        assertThat(publish().err()).contains("../www is up to date.");
    }

    @Test
    void aMissingOrOddTargetIsAWrongCallUnlessItIsInTheSettings() {
        assertThat(publish().status()).isEqualTo(2);
        assertThat(List.of(publish("ftp://me:zq@host/"), publish("one", "sftp://me:zq@host/")))
                .allMatch(run -> run.status() == 2
                        && run.err().contains("me:***@host")
                        && !run.err().contains("zq"));

        site.settings("[publish]\ntarget = ftp://host/");
        assertThat(publish()).matches(run -> run.status() == 1 && run.err().startsWith("site.ini:5:1: error: "));
    }

    @Test
    void warnsOfAMissingBaseUrlAndCanBeStrict() {
        site.write("site.ini", "[publish]\ntarget = ../www").content("a.md", "[[Nowhere]]");

        Run run = publish("--strict");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("there is no base_url", "Nothing was published.");
        assertThat(publish("--base-url", "https://example.org/").err()).doesNotContain("base_url");
    }

    @Test
    void aFolderThatIsNoSiteLeavesTheTargetAlone() {
        String target = site.root().resolveSibling("www").toString();
        publish(target);
        site.delete("site.ini").delete("content/a.md");

        assertThat(publish(target))
                .matches(run -> run.status() == 1 && run.err().contains("no pages and no site.ini"));
        assertThat(Path.of(target, "a/index.html")).exists();
    }

    @Test
    void aZipOrARepositoryIsNotTakenForAFolder() {
        site.write("../bare.git/HEAD", "").write("../bare.git/objects/info/packs", "");

        assertThat(publish(site.root().resolveSibling("bare.git").toString()).err())
                .contains("write git+ before it");
        assertThat(publish(site.root().resolveSibling("www.zip").toString()).err())
                .contains("Write zip:// before it");
        assertThat(site.root().resolveSibling("www.zip")).doesNotExist();
    }

    private Run publish(String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] all = Stream.concat(Stream.of("publish", "--site", site.root().toString()), Stream.of(args))
                .toArray(String[]::new);
        int status = Main.run(new Terminal(InputStream.nullInputStream(), out, err, false), all);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
