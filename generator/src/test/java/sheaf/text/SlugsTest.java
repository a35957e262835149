package sheaf.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlugsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        B c                 | b-c
        " It's -- done! "   | its-done
        Version 1.2. Next   | version-1.2-next
        .hidden_name.       | hidden_name
        Pure\u0301e         | purée
        山道 हिन्दी            | 山道-हिन्दी
        ../..               | ""
        """)
    void keepsLettersAndJoinsTheRest(String name, String slug) {
        assertThat(Slugs.of(name)).isEqualTo(slug);
    }

    @ParameterizedTest
    @CsvSource({"C,c", "C++,c-plus-plus", "C#,c-sharp", ".NET,dot-net", "Node.js,node.js", "sci-fi,sci-fi", "🌊,u1f30a"
    })
    void spellsOutSymbols(String name, String slug) {
        assertThat(Slugs.spelledOut(name)).isEqualTo(slug);
    }

    @Test
    void foldsCaseAndUnicodeForm() {
        assertThat(Slugs.fold("PURE\u0301E")).isEqualTo("purée");
    }

    @Property(seed = "9", tries = 1000)
    void aSlugIsOneSafeSegmentAndItsOwnSlug(@ForAll String name) {
        String slug = Slugs.of(name);
        assertThat(slug).doesNotContain("/", "\\", "%", "..", " ").isEqualTo(Slugs.of(slug));
        assertThat(Slugs.spelledOut(name)).isNotEmpty().doesNotContain("/", "..");
    }

    @Test
    void longRunsOfLettersThatDependOnTheirNeighboursAreFolded() {
        assertThat(Slugs.of("Σ".repeat(2_000_000)).equals("σ".repeat(1_999_999) + "ς"))
                .isTrue();
        assertThat(Slugs.fold("İ".repeat(500_000)).length()).isEqualTo(1_000_000);
        assertThat(Slugs.fold("ΟΔΟ\u0301Σ")).isEqualTo("οδός");
    }

    @Test
    void combiningMarksAreSortedInRunsOfAHundred() {
        String sorted = "\u0316".repeat(50) + "\u0301".repeat(50);

        assertThat(Slugs.of("x" + "\u0301\u0316".repeat(100_000)).equals("x" + sorted.repeat(2_000)))
                .isTrue();
    }
}
