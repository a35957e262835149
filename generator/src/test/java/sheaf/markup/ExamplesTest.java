package sheaf.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import sheaf.data.source.Decoding;

class ExamplesTest {
    static final List<Map.Entry<String, BiFunction<Document, String, String>>> FILES = List.of(
            Map.entry("markdown.txt", (document, source) -> Shown.html(document)),
            Map.entry("extensions.txt", (document, source) -> Shown.html(document)),
            Map.entry("prose.txt", (document, source) -> Shown.html(document)),
            Map.entry("html.txt", (document, source) -> Shown.html(document)),
            Map.entry("wikilinks.txt", (document, source) -> Shown.html(document)),
            Map.entry("bbcode.txt", (document, source) -> Shown.html(document)),
            Map.entry("components.txt", (document, source) -> Shown.html(document)),
            Map.entry("formulas.txt", (document, source) -> Shown.html(document)),
            Map.entry("directives.txt", Shown::outline),
            Map.entry("summaries.txt", (document, source) -> Shown.summary(document)),
            Map.entry("headers.txt", (document, source) -> Shown.header(document)),
            Map.entry("links.txt", (document, source) -> Shown.links(document)),
            Map.entry("anchors.txt", (document, source) -> Shown.anchors(document)));

    @TestFactory
    Stream<DynamicTest> givesWhatIsExpected() {
        return each((example, view) -> assertThat(view.apply(parse(example, example.source()), example.source()))
                .isEqualTo(example.expected()));
    }

    @TestFactory
    Stream<DynamicTest> givesTheSameAsWindowsSavesIt() {
        return each((example, view) -> {
            byte[] saved = ("\uFEFF" + example.source().replace("\n", "\r\n")).getBytes(UTF_8);
            assertThat(parse(example, Decoding.text(example.path(), saved)))
                    .isEqualTo(parse(example, example.source()));
        });
    }

    @TestFactory
    Stream<DynamicTest> isSoundWhenCutAtAnyLength() {
        return each((example, view) -> {
            for (int length = 0; length <= example.source().length(); length++) {
                Soundness.check(example.path(), example.source().substring(0, length));
            }
        });
    }

    private static Document parse(Example example, String text) {
        return Shown.PARSER.parse(example.path(), text);
    }

    private static Stream<DynamicTest> each(BiConsumer<Example, BiFunction<Document, String, String>> check) {
        return FILES.stream()
                .flatMap(file -> Example.in(file.getKey()).stream()
                        .map(example -> dynamicTest(
                                file.getKey() + ": " + example.description(),
                                () -> check.accept(example, file.getValue()))));
    }
}
