package sheaf.data.frontmatter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import sheaf.data.DataFiles;
import sheaf.data.Faults;
import sheaf.data.Ini;
import sheaf.data.format.DataNode;
import sheaf.data.format.PlainYaml;
import sheaf.data.format.YamlReader;
import sheaf.data.gettext.Translations;
import sheaf.data.source.Source;
import sheaf.text.Json;

/** The quick readers agree with the libraries, and no text gets anything but a value or a located error. */
class ReaderPropertiesTest {
    private static final String[] SIGNS = {
        "\n",
        "\n",
        "\n  ",
        " ",
        "\t",
        "\u00A0",
        "\u0085",
        "\1",
        "a",
        "title",
        "tags",
        "é",
        "🌊",
        "1",
        "0",
        ".",
        "e",
        "-",
        "- ",
        ":",
        ": ",
        " = ",
        ",",
        ";",
        "\"",
        "'",
        "“",
        "\\",
        "[",
        "]",
        "{",
        "}",
        "#",
        " #",
        "&a ",
        "*a",
        "!",
        "|",
        ">",
        "?",
        "%",
        "<<: ",
        "---",
        "/",
        "true",
        "2024-02-03",
        "msgid \"a\"\n",
        "msgstr ",
        "sep=",
        "\"\""
    };

    @Provide
    Arbitrary<String> anything() {
        return runs(0, 14, SIGNS);
    }

    @Provide
    Arbitrary<String> nearlyPlainYaml() {
        return lines(
                Arbitraries.of(
                        "a: ", "b: ", "c: ", "Título: ", "1: ", "d:", "e:\n- ", "f:\n  - ", "- ", "  - ", "g:\n"),
                "x",
                "x y",
                "3.10",
                "007",
                "null",
                "\"q\"",
                "'q'",
                "[a, b]",
                "[\"a\", 1]",
                "[]",
                "http://a/b",
                "09:15");
    }

    @Property(seed = "2", tries = 2000)
    void plainYamlIsWhatTheLibraryReads(@ForAll("nearlyPlainYaml") String text) {
        var source = new Source("a.md", text, 2);
        DataNode quick = PlainYaml.read(source);
        if (quick != null) {
            assertThat(quick).isEqualTo(YamlReader.read(source)).isEqualTo(YamlReader.read(NoteSyntax.mend(source)));
        }
    }

    @Test
    void usualYamlNeedsNoLibrary() {
        String yaml =
                "title: 'Tides: a primer'\ndate: 2024-02-03 09:15:00 +0100\ntags: [sea, \"b\"]\naliases:\n  - /old/\n";
        assertThat(PlainYaml.read(new Source("a.md", yaml, 2))).isNotNull();
    }

    @Provide
    Arbitrary<String> nearlyNumbers() {
        return runs(1, 5, "1", "25", ".", "e", "E", "-", "+", "_", "0x", "f")
                .filter(text -> !text.equals("-") && !text.matches("[-+]0x.*"));
    }

    @Property(seed = "4")
    void numbersAreThoseOfTheCoreSchema(@ForAll("nearlyNumbers") String text) {
        Object expected =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString("- " + text);
        if (!expected.toString().contains("Infinity")) {
            assertThat(Json.write(DataFiles.read("a.yaml", "- " + text))).isEqualTo(Json.write(expected));
        }
    }

    @Property(seed = "5", tries = 1000)
    void anyTextGivesAValueOrALocatedError(@ForAll("anything") String text) {
        for (String page : List.of(
                text, "---\n" + text + "\n---", "---\ntitle: " + text + "\n---", "+++\na = " + text + "\n+++")) {
            assertThat(Faults.outcome(() -> FrontMatter.read("a.md", page).values()))
                    .isNotEmpty();
        }
        for (String name : List.of("a.json", "a.yaml", "a.toml", "a.csv", "a.tsv")) {
            assertThat(Faults.outcome(() -> DataFiles.read(name, text))).isNotEmpty();
        }
        assertThat(Faults.outcome(
                        () -> Translations.read("a.po", text.getBytes(UTF_8)).find(null, "a", 2)))
                .isNotEmpty();
        Ini.read("a.ini", text).faults().forEach(Faults::located);
    }

    private static Arbitrary<String> lines(Arbitrary<String> starts, String... values) {
        Arbitrary<String> noise = Arbitraries.oneOf(Arbitraries.just(""), Arbitraries.just(""), runs(0, 2, SIGNS));
        return Combinators.combine(
                        starts,
                        Arbitraries.of(values),
                        noise,
                        Arbitraries.integers().between(0, 12))
                .as((start, value, sign, at) ->
                        start + new StringBuilder(value).insert(Math.min(at, value.length()), sign) + "\n")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(all -> String.join("", all));
    }

    private static Arbitrary<String> runs(int fewest, int most, String... parts) {
        return Arbitraries.of(parts).list().ofMinSize(fewest).ofMaxSize(most).map(all -> String.join("", all));
    }
}
