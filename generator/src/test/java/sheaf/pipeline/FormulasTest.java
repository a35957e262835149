package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

class FormulasTest {
    private static final String BUILD = "[markup]\nmath = build";

    private TestSite site;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @Test
    void librariesComeAndGoWithWhatUsesThem() {
        site.content("a.md", "So $x$.\n\n```mermaid\ngraph LR\n```")
                .content("b.md", "![[a]]")
                .content("c.md", "Plain.")
                .built();

        assertThat(site.read("/b/")).contains("/sheaf/formulas.js", "/sheaf/diagrams.js");
        assertThat(site.read("/c/")).doesNotContain("/sheaf/");
        assertThat(site.output().resolve("sheaf/mermaid/LICENSE.txt")).exists();

        site.content("a.md", "So $5.").assertEqualsCleanBuild();
        assertThat(site.output().resolve("sheaf")).doesNotExist();
    }

    @Test
    void withMathOffDollarsAndTagsAreText() {
        site.settings("[markup]\nmath = off")
                .content("a.md", "So $x$.\n\n```math\ny\n```")
                .content("b.post", "[math]z[/math]")
                .built();

        assertThat(site.html("/a/").text()).contains("So $x$. y");
        assertThat(site.html("/b/").text()).contains("[math]z[/math]");
        assertThat(site.output().resolve("sheaf")).doesNotExist();
    }

    @Test
    void slipsAreNamedAndTakeNothingWithThem() {
        site.content("a.md", "Text.\n\n$$\nx\n\n## Next\n\n$$\ny\n$$\n\nBad $\\frac{1$.")
                .content("b.post", "[math]x\n\n[b]On[/b]")
                .built();

        assertThat(site.html("/a/").select("h2#next")).hasSize(1);
        assertThat(site.html("/a/").select(".math").eachText()).containsExactly("y", "\\frac{1");
        assertThat(site.html("/b/").select("strong").text()).isEqualTo("On");
        assertThat(site.messages())
                .satisfiesExactly(
                        message -> assertThat(message).contains("a.md:3", "not closed"),
                        message -> assertThat(message).contains("a.md:12", "braces"),
                        message -> assertThat(message).contains("b.post:1", "not closed"));
    }

    @Test
    void aSummaryNeverCutsAFormula() {
        site.content("a.md", page("So $a$ " + "word ".repeat(70) + "$" + "x + ".repeat(30) + "y$.", "date: 2024-01-01"))
                .built();

        assertThat(site.html("/").select(".math").eachText()).containsExactly("a");
        assertThat(site.read("/")).contains("/sheaf/formulas.js");
    }

    @Test
    void aBuildTypesetsEachFormulaOnceAndNamesBadOnes() throws SQLException {
        site.settings(BUILD)
                .content("a.md", "Text.\n\n## Of $\\frac{a}{b}$\n\nBad $\\nothing<b>$, good $\\text{<b>}$.")
                .built();

        assertThat(site.html("/a/").select("h2#of-fracab math mfrac")).hasSize(1);
        assertThat(site.html("/a/").select("mtext").text()).isEqualTo("<b>");
        assertThat(site.html("/a/").select("main b")).isEmpty();
        assertThat(site.messages())
                .singleElement()
                .asString()
                .contains("a.md:5", "Undefined control sequence: \\nothing");
        assertThat(site.output().resolve("sheaf")).isDirectoryNotContaining("glob:**katex");

        // Only a result that is taken from the store can show this change.
        try (var store =
                        DriverManager.getConnection("jdbc:sqlite:" + site.root().resolve(".sheaf/site.db"));
                var update = store.createStatement()) {
            update.executeUpdate("UPDATE formulas SET mathml = '<mi>stored</mi>' WHERE tex LIKE '%frac%'");
        }
        site.content("b.md", "Again $\\frac{a}{b}$.").built();
        assertThat(site.html("/b/").select("mi").text()).isEqualTo("stored");
    }
}
