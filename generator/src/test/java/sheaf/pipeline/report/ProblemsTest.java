package sheaf.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Diagnostic.Kind;
import sheaf.diagnostic.Position;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Unpacker;

class ProblemsTest {
    private final Problems problems = new Problems();

    @Test
    void aNoticeIsReportedButIsNoFault() {
        problems.found().add(warning(Kind.NOTICE, "a.md", 1, "held back"));

        assertThat(problems.hasFaults()).isFalse();
        assertThat(reported()).containsExactly(warning(Kind.NOTICE, "a.md", 1, "held back"));

        problems.found().add(warning(Kind.GENERAL, "b.md", 1, "held back"));

        assertThat(problems.hasFaults()).isTrue();
    }

    @Test
    void anErrorIsAFaultWhateverItsKind() {
        problems.found().add(Diagnostic.error(Position.of("a.md"), "broken", "").withKind(Kind.NOTICE));

        assertThat(problems.hasFaults()).isTrue();
    }

    @Test
    void equalWarningsOfACountedKindAreReportedOnceWithTheNumberOfPages() {
        Diagnostic first = warning(Kind.FOREIGN_SHORTCODE, "a.md", 1, "same");
        Diagnostic otherMessage = warning(Kind.FOREIGN_SHORTCODE, "d.md", 1, "different");
        Diagnostic otherKind = warning(Kind.GENERAL, "e.md", 1, "same");
        problems.found()
                .addAll(List.of(
                        first,
                        warning(Kind.FOREIGN_SHORTCODE, "b.md", 1, "same"),
                        warning(Kind.FOREIGN_SHORTCODE, "b.md", 2, "same"),
                        warning(Kind.FOREIGN_SHORTCODE, "c.md", 1, "same"),
                        otherMessage,
                        otherKind));

        assertThat(reported())
                .containsExactly(first.withNote("The same goes for 2 other pages, 3 in all."), otherMessage, otherKind);
    }

    @Test
    void theKindIsStoredWithADiagnostic() {
        for (Kind kind : Kind.values()) {
            List<Diagnostic> diagnostics = List.of(
                    warning(kind, "a.md", 1, "odd"),
                    Diagnostic.error(Position.of("b.md"), "broken", "").withKind(kind));

            assertThat(new Unpacker(new Packer().diagnostics(diagnostics).bytes()).diagnostics())
                    .isEqualTo(diagnostics);
        }
    }

    private List<Diagnostic> reported() {
        return problems.report(Map.of()).stream().map(Problem::diagnostic).toList();
    }

    private static Diagnostic warning(Kind kind, String path, int line, String message) {
        return Diagnostic.warning(new Position(path, line, 1), message, "Mend it.")
                .withKind(kind);
    }
}
