package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** Names that only some systems allow. */
@EnabledOnOs(OS.LINUX)
class FileNamesTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path root) throws IOException {
        site = new TestSite(root.toRealPath()).content("a.md", "Words of a.");
    }

    @Test
    void eachNameThatIsNotUtf8IsAnError() throws IOException {
        writeNamedByBytes("r%E8sum.md");
        writeNamedByBytes("r%E9sum.md");
        assertThat(site.build().errors())
                .allMatch(error -> error.text().contains("not UTF-8"))
                .extracting(sheaf.Message::path)
                .containsExactly("content/r%E8sum.md", "content/r%E9sum.md");
    }

    @Test
    void aRebuildSeesSuchANameComeAndGo() throws IOException {
        try (var builder = new Builder(site.root(), BuildOptions.DEFAULT, BuildListener.SILENT)) {
            builder.build();
            Path file = writeNamedByBytes("r%E9sum.md");
            assertThat(builder.rebuild(Set.of(file)).succeeded()).isFalse();
            Files.delete(file);
            assertThat(builder.rebuild(Set.of(file)).succeeded()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aux", "NUL.tar.gz", "com1", "old:page", "why?", "dot.", "space "})
    void aNameThatWindowsForbidsGetsOneWarningThatDoesNotFailAStrictBuild(String name) {
        site.write("static/" + name + "/1.txt", "").write("static/" + name + "/2.txt", "");
        assertThat(site.options(Sheaf::strict).messages())
                .singleElement()
                .asString()
                .startsWith("static/" + name + "/1.txt:0: Windows forbids the output /" + name + ",");
        assertThat(site.assertEqualsCleanBuild().succeeded()).isTrue();
    }

    @Test
    void generatedPagesAreCheckedTooAndLookalikesPass() {
        site.content("console.md", TestSite.page("", "tags: [aux, auxin, com10]"));
        assertThat(site.messages()).singleElement().asString().contains("Windows forbids the output /tags/aux,");
    }

    /** A URI can spell bytes that a string cannot. */
    private Path writeNamedByBytes(String escaped) throws IOException {
        return Files.writeString(Path.of(URI.create(site.root().toUri() + "content/" + escaped)), "Words.");
    }
}
