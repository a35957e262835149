package sheaf.data.frontmatter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.data.Faults;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

class FrontMatterTest {
    static List<Arguments> examples() throws IOException {
        try (InputStream in = FrontMatterTest.class.getResourceAsStream("front-matter.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), UTF_8)
                            .replace('→', '\t')
                            .split("==== "))
                    .skip(1)
                    .map(example -> Arguments.of(
                            example.substring(0, example.indexOf('\n')),
                            example.substring(example.indexOf('\n') + 1, example.indexOf("=> ")),
                            example.substring(example.indexOf("=> ") + 3).strip()))
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void readsEachExampleAndEveryCutOfIt(String name, String page, String expected) {
        assertThat(outcome(page)).as(name).isEqualTo(expected);
        for (int length = 0; length < page.length(); length++) {
            assertThat(outcome(page.substring(0, length) + "\n---\n+++\n")).isNotEmpty();
        }
    }

    @Test
    void keepsValuesAsTyped() {
        FrontMatter yaml =
                FrontMatter.read("a.md", "---\ntitle: 3.10\ntags: [007, no, null, '']\none: 1.0\nnone:\n---\n");
        assertThat(yaml.typed("title")).isEqualTo("3.10");
        assertThat(yaml.typedList("tags")).containsExactly("007", "no", "null");
        assertThat(yaml.typedList("one")).containsExactly("1.0");
        assertThat(yaml.typed("none")).isNull();
        assertThat(yaml.typed("tags")).isNull();
        assertThat(yaml.typedList("title", "deeper")).isEmpty();
    }

    @Test
    void followsNestedKeysInAnyCase() {
        FrontMatter toml = FrontMatter.read("a.md", "\n+++\n[Taxonomies]\nTags = [3.10, \"b\"]\n+++\n");
        assertThat(toml.typedList("taxonomies", "tags")).containsExactly("3.10", "b");
        assertThat(toml.position("taxonomies", "tags")).isEqualTo(new Position("a.md", 4, 1));
        assertThat(toml.position("absent")).isEqualTo(Position.of("a.md"));
    }

    @Test
    void saysWhereTheBodyStarts() {
        String page = "\n---\ntitle: a\n---\nBody\n---\n";
        FrontMatter front = FrontMatter.read("a.md", page);
        assertThat(page.substring(front.bodyOffset())).isEqualTo("Body\n---\n");
        assertThat(front.bodyLine()).isEqualTo(5);
        assertThat(FrontMatter.read("a.md", "---\ntitle: a\n---").bodyOffset()).isEqualTo(16);
        assertThat(FrontMatter.read("a.md", "---\nProse.\n---\n").bodyOffset()).isZero();
    }

    @Test
    void showsTheMendedLine() {
        assertThatThrownBy(() -> FrontMatter.read("a.md", "---\ntitle: Tides: a \"primer\"\n---\n"))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        e -> assertThat(e.diagnostic().hint())
                                .isEqualTo("Put it in quotes: title: \"Tides: a \\\"primer\\\"\""));
    }

    @Test
    void limitsDepth() {
        String deep = "[".repeat(50_000) + "]".repeat(50_000);
        assertThat(outcome("---\nx: " + deep + "\n---\n")).contains("limit of 100 levels");
        assertThat(outcome("+++\nx = " + deep + "\n+++\n")).contains("limit of 100 levels");
        assertThat(outcome("+++\n" + "a.".repeat(5_000) + "a = 1\n+++\n")).contains("limit of 100 levels");
    }

    @Test
    void limitsWhatAliasesStandFor() {
        var wide = new StringBuilder("---\na0: &a0 x\n");
        var deep = new StringBuilder(wide);
        for (int i = 1; i < 200; i++) {
            wide.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n");
            deep.append("a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n");
        }
        assertThat(outcome(wide + "---\n")).contains("aliases repeat more than the limit");
        assertThat(outcome(deep + "---\n")).contains("limit of 100 levels");
    }

    private static String outcome(String page) {
        return Faults.outcome(() -> FrontMatter.read("a.md", page).values());
    }
}
