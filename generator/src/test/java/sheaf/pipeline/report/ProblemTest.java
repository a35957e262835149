package sheaf.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

class ProblemTest {
    @Test
    void showsTheLineACaretAndTheHint() {
        var problem = new Problem(
                Diagnostic.error(new Position("a.md", 2, 4), "it is wrong", "Mend it.\nThus."), "\tab\u001bd");
        assertThat(problem.format()).isEqualTo("a.md:2:4: error: it is wrong\n   ab?d\n     ^\n  Mend it.\n  Thus.");
    }

    @Test
    void cutsALongLineAroundTheCaret() {
        var problem = new Problem(
                Diagnostic.warning(new Position("a.md", 1, 501), "odd", ""), "a".repeat(500) + "X" + "b".repeat(500));
        List<String> lines = problem.format().lines().toList();
        assertThat(lines.get(1)).startsWith("  ...a").endsWith("b...").hasSizeLessThan(110);
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
    }
}
