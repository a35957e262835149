package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.template.runtime.Renderer;

class LimitsTest {
    /** What a thread has on most machines. */
    private static final long DEFAULT_STACK = 1024 * 1024;

    private final MemoryHost host = new MemoryHost();

    private static String onDefaultStack(Callable<String> work) throws Exception {
        var task = new FutureTask<>(work);
        new Thread(null, task, "default stack", DEFAULT_STACK).start();
        return task.get();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% include 'page.html' %}",
                "{% include 'page.html' %}{% extends 'loop.html' %}",
                "{% def m %}{% call 'm' %}{% enddef %}{% call 'm' %}",
                "{% cache %}{% singleline %}{% include 'page.html' %}{% end %}{% end %}",
                "{% extends 'loop.html' %}{% block b %}{% block a append %}{% end %}{% end %}"
            })
    void endlessRecursionIsAShortError(String template) throws Exception {
        host.put("loop.html", "{% block a %}{% emptyblock b %}{% endblock %}");
        assertThat(onDefaultStack(() -> host.outcome(template)))
                .contains("nested deeper than the limit of 600 levels")
                .hasSizeLessThan(300);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90})
    void soIsEndlessRecursionThroughTheHost(int brackets) {
        Renderer renderer = host.renderer();
        host.roots.put("w", new Widget("page.html", Map.of(), () -> renderer));
        host.put("page.html", "${" + "len:[".repeat(brackets) + "w.html" + "]".repeat(brackets) + "}");
        assertThatThrownBy(() -> onDefaultStack(() -> renderer.render("page.html", Map.of())))
                .cause()
                .hasMessageStartingWith("page.html:1:")
                .hasMessageContaining("nested deeper than the limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% cache key big %}{% end %}",
                "{% with copy=[big] %}{% cache %}${len:copy}{% end %}{% end %}",
                "{% urlencode {'a': big} %}"
            })
    void walkingALargeValueIsPaidForByThePage(String tag) {
        assertThat(host.outcome("{% let big=[None] * 500000 %}{% for i in 1..100 %}" + tag + "{% end %}"))
                .contains("more than the limit of 20000000 steps");
    }

    @Test
    void deepRecursionThatEndsIsAllowed() throws Exception {
        String template =
                "{% def m %}{% if n %}x{% call 'm' with n=n - 1 %}{% end %}{% end %}{% call 'm' with n=250 %}";
        assertThat(onDefaultStack(() -> host.render(template))).hasSize(250);
    }

    @Test
    void tagsNestUpToTheLimit() {
        assertThat(host.outcome("{% if 1 %}".repeat(100) + "x" + "{% end %}".repeat(100)))
                .isEqualTo("x");
        assertThat(host.outcome("{% if 1 %}".repeat(50_000))).startsWith("page.html:1:1001: tags are nested deeper");
    }

    @Test
    void longRunsOfBranchesAndCommentsNeedNoStack() throws Exception {
        String template = "{#".repeat(20_000) + "#}".repeat(20_000) + "{% if 0 %}" + "{% elif 0 %}".repeat(20_000)
                + "{% else %}x{% end %}";
        assertThat(onDefaultStack(() -> host.render(template))).isEqualTo("x");
    }

    @Test
    void stepsRunOut() {
        assertThat(host.outcome("{% let a='x' * 19000000, b='x' * 19000000, c='x' * 19000000, d='x' * 19000000 %}\n"
                        + "{% for a in 1..9000000000 %}{% endfor %}"))
                .startsWith("page.html:2:1: this takes more than the limit of 20000000 steps");
    }

    @Test
    void theOutputIsBoundedOverAllOfAPagesTemplates() {
        Renderer renderer = host.renderer();
        host.roots.put("w", new Widget("w.html", Map.of(), () -> renderer));
        String half = "{% for i in 1..1600 %}" + "x".repeat(10_000) + "{% endfor %}";
        host.put("w.html", half).put("page.html", half + "${len:w.html}");
        assertThatThrownBy(() -> renderer.render("page.html", Map.of()))
                .hasMessage("w.html:1:1: the output is longer than the limit of 30000000 characters");
    }

    @Test
    void longTextIsEscapedWhole() {
        assertThat(host.render("${'a<🌊' * 50000}")).isEqualTo("a&lt;🌊".repeat(50_000));
    }

    @Test
    void theItemsThatALoopHoldsAreBounded() {
        assertThat(host.outcome("{% for n in 1..9000000000 reverse %}{% endfor %}"))
                .contains("limit of 1000000 items");
    }

    @Test
    void theSizeOfATemplateIsBounded() {
        assertThat(host.outcome("x".repeat(2_000_001))).startsWith("page.html: this template is longer than the limit");
    }
}
