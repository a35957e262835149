package sheaf.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Position;
import sheaf.inspect.Script;
import sheaf.logic.host.LogicConsole;
import sheaf.logic.statement.StandardElements;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** Holds the manual to what a site does. */
class ManualTest {
    private static final String BLOCK = "```\\w+\n((?:(?!```).*\n)+)```";
    private static final Pattern FILE = Pattern.compile("(?m)^`([\\w./]+)`:\n\n" + BLOCK);
    private static final Pattern SCRIPT = Pattern.compile("(?=```xml)" + BLOCK + "\n\n(?=```text)" + BLOCK);
    private static final Pattern TEMPLATE = Pattern.compile("The template `(.*)` then gives:\n\n" + BLOCK);

    private String manual;
    private TestSite site;

    @BeforeEach
    void writeItsFiles(@TempDir Path folder) throws IOException {
        manual = Files.readString(Path.of("../docs/logic.md"));
        site = new TestSite(folder);
        FILE.matcher(manual).results().forEach(file -> site.write(file.group(1), file.group(2)));
    }

    @Test
    void everyScriptPrintsItsOutput() {
        assertThat(SCRIPT.matcher(manual).results()).hasSize(5).allSatisfy(script -> {
            var printed = new StringBuilder();
            var console = new LogicConsole() {
                @Override
                public void echo(Position position, String text) {
                    printed.append(text).append('\n');
                }

                @Override
                public void log(Position position, String line) {
                    echo(position, line);
                }
            };
            site.write("script.xml", script.group(1));

            assertThat(new Script(site.root(), site.root().resolve("script.xml")).run(console, BuildListener.SILENT))
                    .isEmpty();
            assertThat(printed).hasToString(script.group(2));
        });
    }

    @Test
    void everyTemplateGivesItsOutput() {
        assertThat(TEMPLATE.matcher(manual).results())
                .hasSize(3)
                .allSatisfy(template -> assertThat(
                                site.showing(template.group(1)).built().read("/cove/"))
                        .isEqualToIgnoringWhitespace(template.group(2)));
    }

    @Test
    void everyElementIsDescribed() {
        var vocabulary = StandardElements.vocabulary();
        assertThat(Stream.concat(vocabulary.statements().keySet().stream(), vocabulary.definitions().keySet().stream()))
                .allMatch(name -> manual.contains("<" + name.local()));
    }
}
