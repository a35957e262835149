package sheaf.markup.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.PageScope;
import sheaf.markup.markdown.syntax.SheafDialect;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

class MarkdownTest {
    /** Counts the parses that it takes part in. */
    private static final class Counter implements Syntax {
        private int parses;

        @Override
        public List<String> triggers() {
            return List.of("a+b");
        }

        @Override
        public void extend(Parser.Builder parser, Passage passage) {
            parses++;
        }
    }

    @ParameterizedTest
    @CsvSource({"a + b, 0", "a+b, 1", "`a+b` {% c %} [[d|e]] <code>f</code>, 1", "a+b %%c%%, 1", "`a+b` %%c%% %%d%%, 2"
    })
    void parsesOnlyWithTriggeredSyntaxesAndOnlyOnceWithoutComments(String text, int parses) {
        var counter = new Counter();
        List<Syntax> syntaxes = new ArrayList<>(new SheafDialect().syntaxes(MarkupOptions.NONE));
        syntaxes.add(counter);

        write(text, options -> syntaxes);

        assertThat(counter.parses).isEqualTo(parses);
    }

    @Test
    void aNodeThatNoSyntaxWritesIsABug() {
        assertThatIllegalStateException()
                .isThrownBy(() -> write("Text", options -> List.of()))
                .withMessageContaining("Paragraph");
    }

    private static void write(String text, Dialect dialect) {
        var markdown = new Markdown(new MarkupSource("a.md", text, MarkupOptions.NONE), dialect);
        Passage passage = markdown.visibleText().copyAll();
        markdown.writeBlocks(passage, new FragmentBuilder(new PageScope(), passage, false));
    }
}
