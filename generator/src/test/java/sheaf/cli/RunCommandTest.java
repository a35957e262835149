package sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

class RunCommandTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private Outcome sheaf(String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("--site", folder.toString()))
                .toArray(String[]::new);
        int status = Main.run(new Terminal(InputStream.nullInputStream(), out, err, false), all);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String main(String definitions, String statements) {
        return "<sheaf>" + definitions + "<macro docname='main'>\n" + statements + "</macro></sheaf>";
    }

    @Test
    void aScriptNeedsNoSiteAndLeavesNothingBehind() throws IOException {
        Files.writeString(
                folder.resolve("a.xml"),
                main("<filter name='f' expression='value * 2'/>", "<echo>${2|.app.filters.f}</echo><log>done</log>"));

        assertThat(sheaf("run", "a.xml")).isEqualTo(new Outcome(0, "4\n", "info: done\n"));
        assertThat(folder.toFile().list()).containsExactly("a.xml");
    }

    @Test
    void aScriptSeesTheSiteAndItsTemplatesSeeTheScript() {
        var site = new TestSite(folder)
                .write("logic/a.xml", "<sheaf><filter name='loud' expression='upper:value'/></sheaf>")
                .write("templates/t.html", "${site.title|'loud'|'own'} ${len:site.data.d}")
                .write(
                        "tools/a.xml",
                        main(
                                "<data-tag name='d'/><d/><filter name='own'><echo>in</echo><return-str>${value}!</return-str></filter>",
                                "<render-template template='t.html' dst='h'/><echo>${h}</echo>"));

        assertThat(sheaf("run", folder.resolve("tools/a.xml").toString()))
                .isEqualTo(new Outcome(0, "in\nTEST! 1\n", ""));
        assertThat(sheaf("eval", "'a'|'loud'").out()).isEqualTo("A\n");
        assertThat(site.output()).doesNotExist();
    }

    @Test
    void aFaultShowsItsLineAndTheCallsThatLedToIt() {
        new TestSite(folder)
                .write("logic/a.xml", main("<macro docname='m'><echo>${1 / 0}</echo></macro>", "<call macro='m'/>"));

        Outcome outcome = sheaf("run", "logic/a.xml");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("logic/a.xml:1:37: error:")
                .contains("${1 / 0}", "Called from logic/a.xml:2:1.");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(sheaf("run", "absent.xml").err()).startsWith("absent.xml: error: there is no such file");
    }
}
