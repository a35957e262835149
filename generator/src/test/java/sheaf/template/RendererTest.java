package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.SiteException;
import sheaf.template.runtime.Renderer;

class RendererTest {
    private final MemoryHost host = new MemoryHost();
    private final Renderer renderer = host.renderer();

    private Widget widget(String template, Map<String, Object> variables) {
        return new Widget(template, variables, () -> renderer);
    }

    private String render(String template, Map<String, Object> variables) {
        host.put("page.html", template);
        return renderer.render("/page.html", variables);
    }

    @Test
    void aValueRendersInItsPlaceAndSeesOnlyWhatItIsGiven() {
        host.put("w.html", "[${own}|${given}|${options.size}|${outer}]");
        assertThat(render(
                        "{% let outer=1 %}a{% render w with given=2 set size=3 %}b${own}",
                        Map.of("w", widget("w.html", Map.of("own", "<")))))
                .isEqualTo("a<hr>[&lt;|2|3|]b");
    }

    @Test
    void aValueShowsItsChildren() {
        host.put("box.html", "({% children with tone='calm' %})").put("leaf.html", "${tone}");
        Widget leaf = widget("leaf.html", Map.of());
        assertThat(render(
                        "{% render box %}", Map.of("box", widget("box.html", Map.of("children", List.of(leaf, leaf))))))
                .isEqualTo("<hr>(<hr>calm<hr>calm)");
    }

    @Test
    void aFieldRendersInTheMiddleOfAnExpression() {
        host.put("w.html", "<b>${outer}x</b>");
        assertThat(render(
                        "{% let outer=1 %}a${w.html}${upper:w.html}${outer}", Map.of("w", widget("w.html", Map.of()))))
                .isEqualTo("a<b>x</b>&lt;B&gt;X&lt;/B&gt;1");
    }

    @Test
    void theVariablePageReplacesTheRootValueForThatTemplateAlone() {
        host.roots.put("page", "outer");
        host.put("w.html", "{% def m %}${page}{% end %}${.page} {% call 'm' only %}");
        assertThat(render("${w.html} ${.page}", Map.of("w", widget("w.html", Map.of("page", "inner")))))
                .isEqualTo("inner inner outer");
    }

    @Test
    void anErrorNotesTheTagThatLedTheHostToRender() {
        host.put("w.html", "{% end %}");
        assertThatThrownBy(() -> render("\n ${w.html}", Map.of("w", widget("w.html", Map.of()))))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        e -> assertThat(e.diagnostic().hint()).endsWith("\nRendered from page.html:2:2."))
                .hasMessageStartingWith("w.html:1:1:");
    }

    @Test
    void aTemplateThatAValueLacksIsReportedAtTheTag() {
        assertThatThrownBy(() -> render("a{% render w %}", Map.of("w", widget("w.html", Map.of()))))
                .hasMessage("page.html:1:2: there is no template \"w.html\"");
    }

    @Test
    void aFailedRenderLeavesNothingBehind() {
        assertThatThrownBy(() -> render("lost{% with a=1 %}{% cache %}${1 / 0}{% end %}{% end %}", Map.of("b", 2L)))
                .isInstanceOf(SiteException.class);
        assertThat(render("[${a}${b}]", Map.of())).isEqualTo("[]");
    }

    @Test
    void existsFollowsTheRulesForPaths() {
        host.put("default:parts/a.html", "");
        assertThat(List.of("parts/a.html", "/parts//./a.html")).allMatch(renderer::exists);
        assertThat(List.of("a.html", "../parts/a.html", "")).noneMatch(renderer::exists);
    }

    @Test
    void aTemplateIsCompiledAgainOnlyWhenItChanges() {
        host.put("part.html", "old");
        host.render("{% include 'part.html' %}");
        host.render("{% include 'part.html' %}");
        assertThat(host.textsRead).hasValue(2);
        assertThat(host.put("part.html", "new").render("{% include 'part.html' %}"))
                .isEqualTo("new");
        assertThat(host.textsRead).hasValue(3);
    }

    @Test
    void aNewFileInAHigherLayerIsSeenAtOnce() {
        host.put("default:base.html", "default");
        assertThat(host.render("{% extends 'base.html' %}")).isEqualTo("default");
        assertThat(host.put("paper:base.html", "paper").render("{% extends 'base.html' %}"))
                .isEqualTo("paper");
    }

    @Test
    void threadsShareTemplates() {
        host.put("base.html", "{% for i in 1..3 %}{% emptyblock b %}{% end %}");
        host.put("page.html", "{% extends 'base.html' %}{% block b %}${n * i} {% end %}");
        assertThat(IntStream.range(0, 500).parallel())
                .allSatisfy(n -> assertThat(host.renderer().render("page.html", Map.of("n", (long) n)))
                        .isEqualTo(n + " " + 2 * n + " " + 3 * n + " "));
    }

    @Test
    void aMisspeltBlockIsPointedOut() {
        host.put("base.html", "{% block 'footer' %}F{% endblock %}");
        assertThat(host.render("{% extends 'base.html' %}\n{% emptyblock 'foter' %}{% emptyblock 'unused' %}"))
                .isEqualTo("F");
        assertThat(host.warnings)
                .filteredOn(warning -> !warning.onlyInforms())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.position()).hasToString("page.html:2:1");
                    assertThat(warning.hint()).isEqualTo("Did you mean \"footer\"?");
                });
    }

    @Test
    void anotherGeneratorsBracesArePointedOut() {
        host.render("{{ count }}{% verbatim %}{{ site.a }}{% endverbatim %}\n {{ site.title }}");
        assertThat(host.warnings)
                .singleElement()
                .satisfies(warning -> assertThat(warning.position()).hasToString("page.html:2:2"));
    }

    @Test
    void consoleWarnsAtItsTag() {
        assertThat(host.render("a{% console ['b'] %}")).isEqualTo("a");
        assertThat(host.warnings).singleElement().satisfies(warning -> {
            assertThat(warning.position()).hasToString("page.html:1:2");
            assertThat(warning.message()).isEqualTo("console: ['b']");
        });
    }
}
