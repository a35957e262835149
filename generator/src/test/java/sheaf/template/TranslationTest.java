package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.template.runtime.TranslatableText;

class TranslationTest {
    private final MemoryHost host = new MemoryHost();

    @Test
    void aTranslationPlacesAndEscapesTheValues() {
        host.catalog.put("<b>${a}</b> by ${b}", List.of("${b}: <b>${a}</b>"));
        assertThat(host.render("{% let a='<', b=2 %}{% trans %}\n <b>${a}</b> by ${b} {% endtrans %}."))
                .isEqualTo("\n 2: <b>&lt;</b> .");
    }

    @Test
    void theNumberAndTheContextChooseTheTranslation() {
        host.catalog.put("a seal", List.of("pieczęć"));
        host.catalog.put("animal|a seal", List.of("foka", "${n} foki", "${n} fok"));
        assertThat(host.render("{% for n in [1, 2, 5] %}"
                        + "{% trans context 'animal' number n %}a seal{% plural %}${n} seals{% end %}, "
                        + "{% end %}{% trans %}a seal{% end %}"))
                .isEqualTo("foka, 2 foki, 5 fok, pieczęć");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${1 +", "\n\n${1 / 0}", "{% trans %}Tide{% end %}"})
    void aFaultyTranslationIsReportedAtItsTag(String translation) {
        host.catalog.put("Tide", List.of(translation));
        assertThat(host.outcome("\n  {% trans %}Tide{% endtrans %}"))
                .startsWith("page.html:2:3: ")
                .contains("In the translation");
    }

    @Test
    void messagesAreWrittenAsAGettextTemplate() {
        List<TranslatableText> messages = TemplateEngine.messages("templates/a.html", """
                {% trans comment "A heading" %} Tides {% endtrans %}{% trans %} {% endtrans %}
                {% if x %}{% trans context "menu" %}Tides{% endtrans %}{% endif %}
                {% trans %}Tides{% endtrans %}{# {% trans %}Hidden{% endtrans %} #}
                {% trans number n %}One "wave"{% plural %}${n}\\
                waves{% endtrans %}
                """);
        assertThat(GettextTemplate.write(messages))
                .startsWith("msgid \"\"\nmsgstr \"\"\n")
                .endsWith("""
                        "Content-Transfer-Encoding: 8bit\\n"

                        #. A heading
                        #: templates/a.html:1
                        #: templates/a.html:3
                        msgid "Tides"
                        msgstr ""

                        #: templates/a.html:2
                        msgctxt "menu"
                        msgid "Tides"
                        msgstr ""

                        #: templates/a.html:4
                        msgid "One \\"wave\\""
                        msgid_plural ""
                        "${n}\\\\\\n"
                        "waves"
                        msgstr[0] ""
                        msgstr[1] ""
                        """);
    }
}
