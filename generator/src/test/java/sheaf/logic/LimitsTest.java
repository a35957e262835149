package sheaf.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.logic.MemoryHost.Source;

class LimitsTest {
    private static String outcome(String definitions, String main) {
        List<String> lines =
                MemoryHost.run(List.of(Source.of("site", definitions + "<macro docname='main'>" + main + "</macro>")));
        return lines.get(lines.size() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<repeat/>",
                "<while test='yes'><echo>again</echo></while>",
                "<let a='[]'/><repeat><let b='a'/><append src='a' value='1'/><append src='b' value='2'/></repeat>",
                "<let a='{}' n='0'/><repeat><let n='n + 1'/><var dst='a.${n}' value='a'/></repeat>"
            })
    void endlessLoopsRunOutOfSteps(String loop) {
        assertThat(outcome("", loop)).matches("1:\\d+: this takes more than the limit of \\d+ steps");
    }

    @Test
    void endlessRecursionStopsWhateverItGoesThrough() {
        assertThat(List.of(
                        outcome("", "<call macro='main'/>"),
                        outcome("<tag name='t'><list><t/></list></tag>", "<t/>"),
                        outcome("<filter name='f' expression='value|\"f\"'/>", "<echo>${1|'f'}</echo>"),
                        outcome("<data-tag name='bird'/><bird if='birds'/>", "<echo>${birds}</echo>")))
                .allMatch(fault -> fault.matches("1:\\d+: logic is nested deeper than the limit of 500 levels"));
    }

    @Test
    void recursionThroughDeepExpressionsStopsToo() {
        String deep = "[".repeat(60) + "value|'f'" + "]".repeat(60);

        assertThat(outcome("<filter name='f' expression=\"" + deep + "\"/>", "<echo>${1|'f'}</echo>"))
                .contains("nested deeper than the limit");
    }

    @Test
    void filesHaveLimits() {
        assertThat(outcome("", "<list>".repeat(200) + "</list>".repeat(200))).endsWith("the limit of 100 levels");
        assertThat(outcome(" ".repeat(5_000_000), "")).endsWith("the limit of 5000000 characters");
    }
}
