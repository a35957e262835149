package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** Files and URLs that are named in the ways that people and other programs name them. */
class TypedNamesTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("base_url = https://example.org/w/")
                .showing("${page.html} ${page.image}")
                .write("static/sand.svg", "<svg/>");
    }

    @Test
    void aLinkMayHoldTheSpacesAndMarksOfAFilesName() {
        site.content("C# notes.md", page("Text", "slug: sharp"))
                .content("a.md", "[a](C#%20notes.md) [b](C# notes.md)")
                .built();
        assertThat(site.links("/a/")).containsExactly("/w/sharp/", "/w/sharp/");
    }

    @Test
    void aUrlInCssGetsTheSubpath() {
        site.content(
                        "a.md",
                        "<p style='background: url(/sand.svg)'>a</p>\n\n<style>p { mask: url(\"/sand.svg\") }</style>")
                .built();
        assertThat(site.read("/a/")).contains("background: url(/w/sand.svg)", "mask: url(\"/w/sand.svg\")");
    }

    @Test
    void aSlugIsDecodedIfItIsEncodedText() {
        site.content("a.md", page("One", "slug: '%74ide'"))
                .content("b.md", page("Two", "slug: 50%de"))
                .built();
        assertThat(site.read("/tide/")).contains("One");
        assertThat(site.read("/50-de/")).contains("Two");
    }

    @Test
    void anImageMayBeGivenWithItsPath() {
        site.content("a.md", page("Text", "image: {path: /sand.svg, alt: Sand}"))
                .built();
        assertThat(site.read("/a/")).contains("https://example.org/w/sand.svg");
    }
}
