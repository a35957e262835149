package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;

/** Mixes the marks of Markdown's extensions at random, whole and broken. {@code -Dseeds=N} tries more pages. */
class ExtensionsPropertyTest {
    private static final int PAGES_PER_SEED = 150;

    /** Pieces divided by "¦". None of them hides the words after it by design, as a comment or a link's target does. */
    private static final List<String> PIECES = List.of("""
             ¦ ¦\n¦\n¦\n\n¦\n    ¦\n\n    ¦\n> ¦\n- ¦\n- [/] ¦\n## ¦\n> [!note] ¦*¦**¦`¦\\¦]¦}¦"¦|¦\n|a|b|\n|-|-|\n|¦[[Oak]]¦\
            \n::: box ¦\n::: box {a=b}\n¦\n:::: tabs\n¦\n::: tab ¦\n::: note\n¦\n:::\n¦\n::::\n¦\n:::box[¦\
            :box[¦]{a=b}¦]{¦[box]¦[box a="b"]¦[/box]¦\n[box]\n¦\n[/box]\n¦\
            \n!!! note\n    ¦\n!!! tip "¦\n??? note "A"\n    ¦\n???+ note\n¦\n=== "A"\n    ¦\n=== "¦\
            $¦$$¦\n$$\n¦$x$¦\n: ¦\n\n:   ¦\n{: .a #b}\n¦{ #c }¦{: ¦![a](a.png)¦[a](a b.md)¦:tada:¦\
            \n```py title="a" {1,3-2} linenums\n¦\n```math\n¦\n```mermaid\n¦\n```score a=b\n¦\n```\n\n¦\
            \n<div markdown="1">\n¦\n</div>\n¦<span markdown>¦</span>¦<T>¦\n\n<your name>\n¦\
            ~¦~~¦==¦水¦：¦「¦^[a-z]+¦a@1.2¦https://example.org/¦--¦...""".split("¦", -1));

    private static final DocumentParser WITH_EVERY_OPTION = new DocumentParser(
            ZoneOffset.UTC,
            List.of(),
            new MarkupOptions(
                    MarkupOptions.Formulas.BUILD, true, true, Shown.OPTIONS.components(), Shown.OPTIONS.fences()));

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesSoundHtmlAndLosesNoWordInSilence(int seed) {
        var random = new Random(seed);
        for (int page = 0; page < PAGES_PER_SEED; page++) {
            List<String> words = new ArrayList<>();
            String source = page(random, words);
            Soundness.check("a.md", source);
            Soundness.check("a.post", source);
            Document document = (page % 2 == 0 ? Shown.PARSER : WITH_EVERY_OPTION).parse("a.md", source);
            // "]:" may make a link definition, which shows nothing.
            if (document.diagnostics().isEmpty() && !source.contains("]:")) {
                assertThat(shown(document)).as(source).contains(words);
            }
        }
    }

    private static String page(Random random, List<String> words) {
        var source = new StringBuilder("first\n\n");
        words.add("first");
        for (int left = random.nextInt(14); left >= 0; left--) {
            source.append(PIECES.get(random.nextInt(PIECES.size())));
            if (random.nextInt(3) == 0) {
                String word = "w" + words.size() + "w";
                words.add(word);
                source.append(word);
            }
        }
        return source.toString();
    }

    /** The HTML, and what the gaps hand to templates. */
    private static String shown(Document document) {
        return Shown.html(document)
                + Shown.chunks(document).stream()
                        .map(chunk -> chunk.body().gaps())
                        .toList();
    }
}
