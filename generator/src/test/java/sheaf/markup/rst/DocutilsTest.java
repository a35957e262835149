package sheaf.markup.rst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

class DocutilsTest {
    private static final Position AT = new Position("a.rst", 3, 1);
    private static final Map<String, Object> REQUEST =
            Map.of("text", "Tide", "inline", true, "level", 1L, "fields", false, "prefix", "");

    @Test
    void withoutItTheErrorSaysWhatToInstall(@TempDir Path folder) throws IOException {
        program(folder, "exit 1");
        try (var docutils = new Docutils(folder.toString())) {
            assertThatThrownBy(() -> docutils.convert(REQUEST, AT)).isInstanceOfSatisfying(SiteException.class, e -> {
                assertThat(e.diagnostic().position()).isEqualTo(AT);
                assertThat(e.diagnostic().hint()).contains("python3-docutils");
                assertThat(e.diagnostic().kind()).isEqualTo(Diagnostic.Kind.TOOL_FAILURE);
            });
        }
    }

    @Test
    void oneProcessConvertsManyTexts(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("starts");
        program(folder, "echo >>'" + log + "'; read script; echo ready; while read text; do echo '[]'; done");
        try (var docutils = new Docutils(folder.toString())) {
            for (int i = 0; i < 5; i++) {
                assertThat(docutils.convert(REQUEST, AT)).isEmpty();
            }
        }
        assertThat(Files.readAllLines(log)).hasSize(1);
    }

    @Test
    void aProcessThatDiesIsReported(@TempDir Path folder) throws IOException {
        program(folder, "read script; echo ready");
        try (var docutils = new Docutils(folder.toString())) {
            assertThatThrownBy(() -> docutils.convert(REQUEST, AT)).hasMessageContaining("Docutils stopped");
        }
    }

    private static void program(Path folder, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("python3"), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
