package sheaf.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.cli.Main;
import sheaf.inspect.Inspector;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

class LargeDataTest {
    /** Two megabytes, which take more than ten times that once they are read. */
    private static final String ROWS = "[" + "{\"a\":1,\"b\":\"x\",\"c\":2},".repeat(100_000) + "{}]";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path root) {
        site = new TestSite(root).content("a.md", "Words of a.");
    }

    @Test
    void aLargeFileIsReadWhenItIsUsedOrChecked() {
        assertThat(site.write("data/rows.json", ROWS + "]").messages()).isEmpty();
        assertThat(new Inspector(site.root(), BuildListener.SILENT).check(false).problems())
                .anyMatch(problem -> problem.format().startsWith("data/rows.json:1"));
        assertThat(site.showing("${site.data.rows[0].b}").messages())
                .singleElement()
                .asString()
                .startsWith("data/rows.json:1:");
    }

    @Test
    void filesThatOutgrowTheHeapMatterOnlyOnceTheyAreUsed() throws IOException {
        var template = new StringBuilder();
        for (int number = 1; number <= 6; number++) {
            site.write("data/rows" + number + ".json", ROWS);
            template.append("${site.data.rows").append(number).append("[0].b}");
        }
        assertThat(buildInSmallHeap()).doesNotContain("error");
        assertThat(site.has("/a/")).isTrue();
        site.showing(template.toString());
        assertThat(buildInSmallHeap()).containsPattern("data/rows[2-6].json.*not enough memory");
    }

    private String buildInSmallHeap() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process build = new ProcessBuilder(
                        java,
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "build")
                .directory(site.root().toFile())
                .redirectErrorStream(true)
                .start();
        return new String(build.getInputStream().readAllBytes(), UTF_8);
    }
}
