package sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;

class PreviewReportTest {
    private static final Problem WARNING = new Problem(Diagnostic.warning(Position.of("a.md"), "odd", ""), "");
    private static final Problem ERROR = new Problem(Diagnostic.error(Position.of("b.md"), "wrong", ""), "");

    @Test
    void errorsRepeatAndWarningsDoNot() {
        var err = new ByteArrayOutputStream();
        var report = new PreviewReport(
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false));

        report.built(result(true, WARNING));
        report.built(result(false, ERROR));
        report.built(result(false, WARNING, ERROR));
        report.built(result(true, WARNING));

        assertThat(err.toString(UTF_8)).isEqualToNormalizingNewlines("""
                a.md: warning: odd
                Built 2 pages with 1 warning: 1 written, 0 removed.
                b.md: error: wrong
                The build failed with 1 error. The preview is as it was.
                b.md: error: wrong
                The build failed with 1 error and 1 warning. The preview is as it was.
                Built 2 pages with 1 warning: 1 written, 0 removed.
                """);
    }

    private static BuildResult result(boolean succeeded, Problem... problems) {
        return new BuildResult(succeeded, 2, 1, 1, 1, 0, Map.of(), Set.of("index.html"), List.of(problems));
    }
}
