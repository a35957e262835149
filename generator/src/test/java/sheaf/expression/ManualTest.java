package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.expression.syntax.Modifiers;

/** Runs the manual: every row of a table whose last columns are Example and Result. */
class ManualTest {
    private static final Path DOCS = Path.of("..", "docs");

    static List<List<String>> allRows() throws IOException {
        List<List<String>> rows = rows("expressions.md");
        rows.addAll(rows("modifiers.md"));
        return rows;
    }

    @ParameterizedTest
    @MethodSource("allRows")
    void anExampleGivesItsResult(List<String> row) {
        String example = row.get(row.size() - 2);
        assertThat(new Host().show(example)).as(example).isEqualTo(row.get(row.size() - 1));
    }

    @Test
    void everyModifierHasAnExampleOfItself() throws IOException {
        List<List<String>> rows = rows("modifiers.md");
        assertThat(rows.stream().map(row -> row.get(0)).distinct())
                .containsExactlyInAnyOrderElementsOf(Modifiers.names());
        assertThat(rows).allSatisfy(row -> assertThat(row.get(2)).contains(row.get(0) + ":"));
    }

    private static List<List<String>> rows(String page) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        boolean inExamples = false;
        for (String line : Files.readAllLines(DOCS.resolve(page))) {
            if (inExamples && line.startsWith("| ")) {
                rows.add(Arrays.stream(line.substring(1).split("(?<!\\\\)\\|"))
                        .map(ManualTest::unquote)
                        .toList());
            }
            inExamples = line.endsWith("| Example | Result |") || (inExamples && line.startsWith("|"));
        }
        return rows;
    }

    private static String unquote(String cell) {
        return cell.strip().replaceFirst("^(`+) ?(.*?) ?\\1$", "$2").replace("\\|", "|");
    }
}
