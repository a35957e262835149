package sheaf.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.ExampleReader;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import sheaf.markup.parser.DocumentParser;

/** Runs the examples of the CommonMark specification through Sheaf's own dialect and writer. */
class CommonMarkSpecTest {
    /** Examples, by their numbers in the specification, that Sheaf writes differently on purpose. */
    private record Difference(String reason, List<Integer> examples) {}

    private static final List<Difference> DIFFERENCES = List.of(
            new Difference("A paragraph that would be empty is left out.", List.of(623)),
            new Difference(
                    "End tags are put in order, so a browser makes no empty paragraph of a stray one.", List.of(148)),
            new Difference(
                    "A tag that never ends is shown as text, so that it cannot hide the rest of the page.",
                    List.of(156, 157, 158)),
            new Difference("An element that ends in a slash is closed, as its author meant.", List.of(614, 615)),
            new Difference("A tag with no values and no end tag is words in angle brackets.", List.of(201, 491, 613)),
            new Difference("Double brackets make a wikilink.", List.of(548, 559, 590)),
            new Difference("Bare web and mail addresses become links.", List.of(602, 606, 608, 611, 612)));

    private static final String BLOCK_TAG = "</?(?:p|li|ul|ol|blockquote|h[1-6]|hr|pre|div|table)\\b[^>]*>";

    @TestFactory
    Stream<DynamicTest> writesWhatTheSpecificationSays() {
        var examples = ExampleReader.readExamples(TestResources.getSpec());
        assertThat(examples).hasSizeGreaterThan(600);
        return IntStream.rangeClosed(1, examples.size())
                .mapToObj(number -> dynamicTest("example " + number, () -> {
                    var example = examples.get(number - 1);
                    // The specification shows a tab as an arrow.
                    check(number, example.getSource(), example.getHtml().replace('→', '\t'));
                }));
    }

    private static void check(int number, String markdown, String specified) {
        String written = normalized(Shown.html(DocumentParser.fragment(markdown, "markdown", Shown.OPTIONS))
                .replace("=\"→", "=\""));
        for (Difference difference : DIFFERENCES) {
            if (difference.examples().contains(number)) {
                assertThat(written).as(difference.reason()).isNotEqualTo(normalized(specified));
                return;
            }
        }
        assertThat(written).as(markdown).isEqualTo(normalized(specified));
    }

    /**
     * Removes what differs throughout: Sheaf gives headings ids, highlights code, and leaves it to the browser to
     * percent-encode URLs. The order of attributes and the space around blocks or at the end of a link mean nothing.
     */
    private static String normalized(String html) {
        var document = Jsoup.parseBodyFragment(html.strip());
        document.outputSettings().prettyPrint(false);
        document.select("h1, h2, h3, h4, h5, h6").removeAttr("id");
        document.select("pre > code > span").unwrap();
        document.body().getAllElements().forEach(CommonMarkSpecTest::normalizeAttributes);
        return document.body()
                .html()
                .replaceAll("\\s*(" + BLOCK_TAG + ")\\s*", "$1")
                .replaceAll("\\s+</a>", "</a>")
                .strip();
    }

    private static void normalizeAttributes(Element element) {
        Map<String, String> sorted = new TreeMap<>();
        element.attributes().forEach(attribute -> sorted.put(attribute.getKey(), attribute.getValue()));
        sorted.computeIfPresent(
                element.nameIs("img") ? "src" : "href",
                (name, url) -> URLDecoder.decode(url.replace("+", "%2B"), UTF_8));
        element.clearAttributes();
        sorted.forEach(element::attr);
    }
}
