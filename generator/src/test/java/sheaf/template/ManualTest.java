package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sheaf.template.tag.Tag;

/** Holds the manual to what the engine does. */
class ManualTest {
    /** An HTML block, with the name of its file before it or with its output after it. */
    private static final Pattern EXAMPLE =
            Pattern.compile("(?:`([\\w.]+)`:\n\n)?```html\n(.*?)\n```(?:\n\n```text\n(.*?)\n```)?", Pattern.DOTALL);

    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/templates.md"));
    }

    @Test
    void everyExampleGivesItsOutput() throws IOException {
        var host = new MemoryHost();
        var examples = EXAMPLE.matcher(manual()).results().toList();
        examples.stream()
                .filter(example -> example.group(1) != null)
                .forEach(example -> host.put(example.group(1), example.group(2)));
        for (var example : examples) {
            if (example.group(3) != null) {
                assertThat(host.outcome(example.group(2))).isEqualTo(example.group(3));
            } else {
                assertThat(TemplateEngine.messages("page.html", example.group(2)))
                        .isEmpty();
            }
        }
    }

    @Test
    void everyTagHasASectionWithItsFormAndAnExample() throws IOException {
        Iterator<String> sections =
                Stream.of(manual().split("\n### ", -1)).skip(1).iterator();
        for (Tag tag : Tag.values()) {
            assertThat(sections.next())
                    .startsWith(tag.word() + "\n\n`" + tag.form() + "`")
                    .contains("```text");
        }
        assertThat(sections).isExhausted();
    }
}
