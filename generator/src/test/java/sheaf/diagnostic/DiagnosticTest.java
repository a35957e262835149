package sheaf.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    private static final Position AT = new Position("a.md", 2, 13);

    @Test
    void aPositionPrintsAsEditorsExpect() {
        assertThat(AT).hasToString("a.md:2:13");
        assertThat(new Position("a.md", 2, 0)).hasToString("a.md:2:1");
        assertThat(Position.of("a.md")).hasToString("a.md");
    }

    @Test
    void sortsByPlaceThenByTextThenErrorsLast() {
        List<Diagnostic> sorted = List.of(
                Diagnostic.error(Position.of("a.md"), "z", ""),
                Diagnostic.warning(AT, "a", ""),
                Diagnostic.error(AT, "a", ""),
                Diagnostic.error(AT, "b", ""),
                Diagnostic.error(new Position("a.md", 10, 1), "a", ""),
                Diagnostic.error(Position.of("b.md"), "a", ""));
        assertThat(new TreeSet<>(sorted)).containsExactlyElementsOf(sorted);
    }

    @Test
    void aNoteGoesUnderTheHint() {
        assertThat(Diagnostic.error(AT, "a", "")
                        .withNote("One.")
                        .withNote("Two.")
                        .hint())
                .isEqualTo("One.\nTwo.");
    }

    @Test
    void anExceptionCarriesAnErrorAndNoStack() {
        var fault = new SiteException(AT, "this is wrong", "Mend it.");
        assertThat(fault.diagnostic().isError()).isTrue();
        assertThat(fault).hasMessage("a.md:2:13: this is wrong");
        assertThat(fault.getStackTrace()).isEmpty();
    }
}
