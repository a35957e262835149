package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
    private final MemoryHost host = new MemoryHost();

    /** Renders the template once for each page, which is a root value. */
    private List<String> onPages(String template, String... pages) {
        List<String> outputs = new ArrayList<>();
        for (String page : pages) {
            host.roots.put("page", page);
            outputs.add(host.render(template));
        }
        return outputs;
    }

    @Test
    void aBodyThatReadsNothingOfThePageIsRenderedOnce() {
        assertThat(onPages("{% let x=page %}{% cache %}{% let x=1 %}${x}{% endcache %}${x}", "a", "b"))
                .containsExactly("1a", "1b");
        assertThat(host.misses).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% cache for 1h %}${page}{% endcache %}",
                "{% cache key 1 %}${.page}{% endcache %}",
                "{% let x=page %}{% cache %}${x}{% endcache %}",
                "{% let x=[(y=page)] %}{% cache %}${x.0.y}{% endcache %}",
                "{% let x=page %}{% cache %}{% include 'x.html' %}{% endcache %}",
                "{% let x=page %}{% cache %}${sub:'${x}'}{% endcache %}",
                "{% let x=page, f=`x` %}{% cache %}${f(0)}{% endcache %}",
                "{% def m %}${x}{% enddef %}{% let x=page %}{% cache %}{% call 'm' %}{% endcache %}",
                "{% def m %}${page}{% enddef %}{% cache %}{% call 'm' only %}{% endcache %}",
                "{% if page == 'a' %}{% def m %}a{% end %}{% else %}{% def m %}b{% end %}{% end %}{% cache %}{% call 'm' %}{% end %}",
                "{% if page == 'b' %}{% let x='b' %}{% end %}{% cache %}${x or 'a'}{% endcache %}",
                "{% extends 'cached.html' %}{% block b %}${page}{% endblock %}"
            })
    void onePagesTextNeverShowsOnAnother(String template) {
        host.put("x.html", "${x}").put("cached.html", "{% cache %}{% emptyblock b %}{% endcache %}");
        assertThat(onPages(template, "a", "b", "a", "b")).containsExactly("a", "b", "a", "b");
        assertThat(host.misses).hasSize(2);
    }

    @Test
    void anInnerBlockThatHitsStillCountsAsRead() {
        host.put("inner.html", "{% cache %}${x}{% endcache %}");
        String template = "{% let x=page %}{% include 'inner.html' %}{% cache %}{% include 'inner.html' %}{% end %}";
        assertThat(onPages(template, "a", "b")).containsExactly("aa", "bb");
    }

    @Test
    void whatAnInnerBlockReadsOfTheOuterOneIsNotTheOuterOnesRead() {
        String template = "{% let x=page %}{% cache %}{% let x=1 %}{% cache %}${x}{% end %}{% end %}";
        assertThat(onPages(template, "a", "b")).containsExactly("1", "1");
        assertThat(host.misses).hasSize(2);
    }

    @Test
    void aVariableThatOnlyHidIsStillARead() {
        String template =
                "{% def m %}{% cache %}[${x}]{% end %}{% end %}{% let x=1 %}{% call 'm' only %}{% call 'm' %}";
        assertThat(host.render(template)).isEqualTo("[][1]");
    }

    @Test
    void theTurnOfALoopCounts() {
        assertThat(host.render("{% for x in 'aaa' %}{% cache %}${forloop.index}{% end %}{% end %}"))
                .isEqualTo("123");
    }

    @Test
    void theTemplatesThatFillItsBlocksCount() {
        host.put("base.html", "{% cache %}{% emptyblock b %}{% endcache %}");
        assertThat(host.render("{% extends 'base.html' %}{% block b %}1{% end %}"))
                .isEqualTo("1");
        assertThat(host.render("{% extends 'base.html' %}{% block b %}2{% end %}"))
                .isEqualTo("2");
    }

    @Test
    void aReplacedPageCounts() {
        host.put("a.html", "{% cache %}${.page}{% endcache %}");
        assertThat(host.renderer().render("a.html", Map.of("page", "a"))).isEqualTo("a");
        assertThat(host.renderer().render("a.html", Map.of("page", "b"))).isEqualTo("b");
    }

    @Test
    void definitionsEndWithTheBodyOnAHitAndOnAMiss() {
        String template =
                "{% def m %}outer{% end %}{% cache %}{% def m %}inner{% end %}{% let x=1 %}{% end %}{% call 'm' %}${x}";
        assertThat(onPages(template, "a", "b")).containsExactly("outer", "outer");
    }

    @Test
    void theHostIsGivenTheNameThePeriodAndADifferentBlockForEachKey() {
        onPages("{% cache for 90m key [page, 1] in 'side' %}x{% endcache %}", "a", "b", "a");
        assertThat(host.misses).hasSize(2).allSatisfy(key -> {
            assertThat(key.cache()).isEqualTo("side");
            assertThat(key.period()).isEqualTo(Duration.ofMinutes(90));
        });
    }

    @Test
    void theClockIsLeftToTheHost() {
        host.roots.put("now", 1L);
        host.render("{% cache for 1h %}${.now}{% endcache %}");
        host.roots.put("now", 2L);
        assertThat(host.render("{% cache for 1h %}${.now}{% endcache %}")).isEqualTo("1");
    }
}
