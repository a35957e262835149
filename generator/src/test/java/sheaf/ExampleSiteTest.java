package sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.inspect.Inspector;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** The repository's root is a site, with the manual in it. */
class ExampleSiteTest {
    @Test
    void buildsWithNoWarningAndNoBrokenLink(@TempDir Path folder) throws IOException {
        var site = new TestSite(folder);
        for (String part : List.of("content", "docs", "themes/example")) {
            TestSite.tree(Path.of("..", part))
                    .forEach((path, bytes) ->
                            site.write(part + "/" + path, bytes.getBytes(StandardCharsets.ISO_8859_1)));
        }
        Files.copy(Path.of("../site.ini"), folder.resolve("site.ini"), StandardCopyOption.REPLACE_EXISTING);

        Report report = Sheaf.open(folder).strict().build();

        assertThat(report.succeeded()).as("%s", report).isTrue();
        assertThat(new Inspector(folder, BuildListener.SILENT).check(false).problems())
                .extracting(Problem::format)
                .isEmpty();
    }
}
