package sheaf.logic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.logic.MemoryHost.Source;
import sheaf.logic.statement.StandardElements;

/**
 * Runs the files of examples. Each starts at a line {@code === title}, and its logic follows. A line {@code --- name}
 * starts a theme's logic, and {@code >>>} the output and faults that are expected.
 */
class ExamplesTest {
    record Example(String title, List<Source> files, List<String> expected) {
        @Override
        public String toString() {
            return title;
        }
    }

    static List<Example> examples() throws IOException {
        List<Example> examples = new ArrayList<>();
        read(
                "statements.txt",
                body -> new Source("site", "<sheaf><macro docname=\"main\">\n" + body + "</macro></sheaf>"),
                examples);
        read("definitions.txt", body -> Source.of("site", body), examples);
        read("faults.txt", body -> Source.of("site", body), examples);
        return examples;
    }

    private static void read(String name, Function<String, Source> site, List<Example> examples) throws IOException {
        try (InputStream in = ExamplesTest.class.getResourceAsStream(name)) {
            String[] all = ("\n" + new String(in.readAllBytes(), UTF_8)).split("\n=== ", -1);
            for (String text : Arrays.asList(all).subList(1, all.length)) {
                String[] halves = text.split("\n>>>\n?", 2);
                List<String[]> parts = Stream.of(halves[0].split("\n--- ", -1))
                        .map(part -> part.split("\n", 2))
                        .toList();
                List<Source> files = new ArrayList<>(List.of(site.apply(parts.get(0)[1])));
                parts.stream().skip(1).forEach(part -> files.add(Source.of(part[0], part[1])));
                examples.add(
                        new Example(parts.get(0)[0], files, halves[1].lines().toList()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesWhatIsExpected(Example example) {
        assertThat(String.join("\n", MemoryHost.run(example.files()))).isEqualTo(String.join("\n", example.expected()));
    }

    @Test
    void damagedLogicRunsOrGivesALocatedFault() throws IOException {
        var random = new Random(1);
        List<String> texts = examples().stream()
                .map(example -> example.files().get(0).text())
                .filter(text -> !text.contains("<repeat") && !text.contains("100000"))
                .toList();
        for (int i = 0; i < 1500; i++) {
            var text = new StringBuilder(texts.get(random.nextInt(texts.size())));
            int at = random.nextInt(text.length());
            String other =
                    random.nextBoolean() ? "" : Character.toString("<>&\"'/=:${}.\n 0".charAt(random.nextInt(15)));
            String damaged = text.replace(at, at + random.nextInt(4), other).toString();

            Library library = Library.read(List.of(new Source("site", damaged)), StandardElements.vocabulary());

            assertThat(library.faults())
                    .as(damaged)
                    .allMatch(fault -> fault.position().line() > 0);
            assertThat(MemoryHost.run(List.of(new Source("site", damaged))))
                    .hasSizeGreaterThanOrEqualTo(library.faults().size());
        }
    }
}
