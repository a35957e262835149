package sheaf.markup.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.markup.Document;
import sheaf.markup.Example;
import sheaf.markup.Header;
import sheaf.markup.Shown;
import sheaf.markup.rst.RstFields;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;

class StrayVariablesTest {
    static List<Example> examples() {
        return Example.in("stray-variables.txt");
    }

    /** An example expects the start of its error after the line's number, or else "public". */
    @ParameterizedTest
    @MethodSource("examples")
    void aMarkWithNoEffectIsAnErrorAndThePageMayBePrivate(Example example) {
        Document document = Shown.PARSER.parse(example.path(), example.source());
        String faults = document.diagnostics().stream()
                .map(fault -> fault.severity() + " " + fault.position().line() + ": " + fault.message())
                .collect(Collectors.joining("\n"));

        if (example.expected().equals("public")) {
            assertThat(faults + document.header().notebook()).isEmpty();
        } else {
            assertThat(faults).startsWith("ERROR " + example.expected());
            assertThat(document.header().notebook()).isEqualTo(Header.UNKNOWN_NOTEBOOK);
        }
    }

    @Test
    void eachKindOfHeaderMakesAPagePrivateAndKeepsItsLines() {
        for (String header : List.of(
                "{\"title\": \"A\",\n\"encrypt\": \"home\"}",
                ";;;\n\"encrypt\": \"home\"\n;;;",
                "Title: A\nEncrypt: home\n",
                "title=A\nencrypt=home\n~~~~~~")) {
            Document document = Shown.PARSER.parse("a.md", "\n" + header + "\nText");

            assertThat(document.header().notebook()).isEqualTo("HOME");
            assertThat(document.header().lines()).containsEntry("encrypt", 3);
            assertThat(Shown.html(document)).isEqualTo("<p>Text</p>");
        }
    }

    @Test
    void fieldsAreReadWithoutDocutils() {
        var source = new MarkupSource(
                "a.rst",
                "Tides\n#####\n\n:modified: 2024-02-03\n:summary: a\n  b\n:status: draft\n\nText\n\n:late: 1",
                MarkupOptions.NONE);

        assertThat(RstFields.withUpdated(RstFields.read(source, 0)))
                .map(field -> field.position().line() + " " + field.key() + "=" + field.value())
                .containsExactly("4 updated=2024-02-03", "4 modified=2024-02-03", "5 summary=a b", "7 status=draft");
    }
}
