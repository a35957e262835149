package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.template.tag.Tag;

class TemplatePropertiesTest {
    private static final List<String> PIECES = List.of(
            "{%",
            "%}",
            "{%-",
            "-%}",
            "${",
            "}",
            "{#",
            "#}",
            "{% end %}",
            "{% else %}",
            "{% empty %}",
            "{% plural %}",
            " ",
            "\n",
            "'",
            "\"",
            "x",
            "xs",
            "1",
            "1h",
            "None",
            "'a.html'",
            "'..'",
            "a=1",
            "[",
            "]",
            ",",
            "🌊",
            "\ud83c",
            " in ",
            " with ",
            " from ",
            " as ",
            " if ",
            " sort ",
            " for ",
            " key ",
            " number ",
            " to ",
            " only ",
            " chars ");

    private static final List<String> VALUES = List.of(
            "x", "xs", "None", "-1", "1e308", "1h", "'a.html'", "'text'", "(a=1)", "[[1, 2], 'b', None]", "`x`", "/a/");

    private static MemoryHost host() {
        var host = new MemoryHost().put("a.html", "{% block b %}${x}{% endblock %}");
        host.roots.put("xs", List.of(1L, 2L));
        return host;
    }

    private static void assertResultOrLocatedError(String template) {
        try {
            assertThat(host().render(template)).isNotNull();
        } catch (SiteException e) {
            Position position = e.diagnostic().position();
            List<String> lines = List.of(template.split("\n", -1));
            assertThat(position.path()).isEqualTo("page.html");
            assertThat(position.line()).isBetween(1, lines.size());
            assertThat(position.column())
                    .isBetween(1, lines.get(position.line() - 1).length() + 1);
        }
    }

    @Property(seed = "1", tries = 1500)
    void anyRunOfMarksGivesAResultOrALocatedError(@ForAll("marks") String template) {
        assertResultOrLocatedError(template);
    }

    @Property(seed = "2", tries = 1500)
    void anyTagWithAnyValuesGivesAResultOrALocatedError(@ForAll("tags") String template) {
        assertResultOrLocatedError(template);
    }

    @Property(seed = "3", tries = 300)
    void aValueNeverBecomesMarkup(@ForAll String text) {
        MemoryHost host = host();
        host.roots.put("x", "<'\">" + text);
        assertThat(host.render(
                        "${x}{% render x %}{% summarize %}${x}{% end %}{% urlencode q=x %}{% url 'tag' with name=x %}"))
                .doesNotContain("<", ">", "'", "\"");
    }

    @Property(seed = "4", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void cacheBlocksNeverChangeTheOutput(@ForAll("programs") String program) {
        String template = "{% def m %}${x}${y}{% end %}{% for y in [1, 2, 1] %}" + program + "{% end %}";
        MemoryHost cached = host();
        for (String page : List.of("p", "q", "p")) {
            MemoryHost plain = host();
            plain.roots.put("x", page);
            cached.roots.put("x", page);
            assertThat(cached.render(template))
                    .isEqualTo(plain.render(template.replace("{% cache %}", "{% with {} %}")));
        }
    }

    @Provide
    Arbitrary<String> marks() {
        return joined(Arbitraries.oneOf(
                Arbitraries.of(PIECES),
                Arbitraries.of(PIECES),
                Arbitraries.of(Tag.class).map(tag -> "{% " + tag.word() + " ")));
    }

    /** The form of a tag, with some of its optional parts and a value of any kind for each capital word. */
    @Provide
    Arbitrary<String> tags() {
        return Arbitraries.of(Tag.class)
                .flatMap(tag -> Arbitraries.longs().map(Random::new).map(random -> {
                    String chosen = Pattern.compile("\\[(.*?)]")
                            .matcher(tag.form().replace("NAMES", random.nextBoolean() ? "x" : "x, y"))
                            .replaceAll(part -> random.nextBoolean() ? "$1" : "");
                    return Pattern.compile("[A-Z]+")
                            .matcher(chosen)
                            .replaceAll(word -> VALUES.get(random.nextInt(VALUES.size())));
                }));
    }

    @Provide
    Arbitrary<String> programs() {
        Arbitrary<String> leaf = Arbitraries.of(
                "${x}",
                "${.x}",
                "${y}",
                "{% let x=y %}",
                "{% let y=0 %}",
                "{% call 'm' %}",
                "{% call 'm' with y=x only %}",
                "{% include 'a.html' %}",
                "${forloop.last}");
        Arbitrary<String> opener =
                Arbitraries.of("{% cache %}", "{% cache %}", "{% if y == 1 %}", "{% with x=5 %}", "{% for x in xs %}");
        return Arbitraries.recursive(
                () -> joined(leaf),
                inner -> opener.flatMap(open ->
                        inner.flatMap(body -> joined(leaf).map(rest -> rest + open + body + "{% end %}" + rest))),
                1,
                4);
    }

    private static Arbitrary<String> joined(Arbitrary<String> pieces) {
        return pieces.list().ofMaxSize(12).map(list -> String.join("", list));
    }
}
