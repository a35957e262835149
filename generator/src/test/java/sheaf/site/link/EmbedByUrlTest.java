package sheaf.site.link;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

/** Embeds that are typed as images. */
class EmbedByUrlTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .showing("${page.html}")
                .settings("base_url = https://example.org/w/")
                .content("trees/Old Oak.md", "Top.\n\n## In Spring\nBuds.\n\n## Roots\nDeep.\n{: #deep}")
                .content("trees/wind.mp4", "x")
                .content("trees/plan.pdf", "x")
                .write("static/rain.mp3", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ![](trees/Old%20Oak.md)               ; Top.                            ; <img
        ![](trees/Old%20Oak.md#in-spring)     ; Buds.                           ; Deep.
        ![](trees/Old%20Oak.md#In%20Spring)   ; Buds.                           ; Deep.
        ![](trees/Old%20Oak.md#deep)          ; Deep.                           ; Buds.
        ![](trees/wind.mp4)                   ; src="/w/trees/wind.mp4"         ; <img
        ![](trees/plan.pdf)                   ; /w/trees/plan.pdf               ; <img
        ![](/rain.mp3)                        ; src="/w/rain.mp3"               ; <img
        ![](https://example.com/a.webm?b)     ; src="https://example.com/a.webm ; <img
        ![](https://youtu.be/abcdefghijk?t=9) ; embed/abcdefghijk               ; <img
        """)
    void showsWhatTheUrlLeadsTo(String typed, String shown, String absent) {
        assertThat(site.content("a.md", typed).build().warnings()).isEmpty();
        assertThat(site.read("/a/")).contains(shown).doesNotContain(absent);
    }

    @Test
    void showsNothingOfADraft() {
        site.content("a.md", "![](plan.md)").content("plan.md", page("Hidden.", "draft: true"));
        assertThat(site.build().warnings()).hasSize(1);
        assertThat(site.read("/a/")).doesNotContain("Hidden");
    }
}
