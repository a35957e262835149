package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** What a preview takes over from an earlier one. */
class PreviewStartTest {
    private static final String BROKEN = page("", "date: 99/99");

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path root) {
        site = new TestSite(root).content("a.md", "Words of a.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft: true", "date: 2999-01-01"})
    void aFailedStartShowsNothingThatOnlyDraftsShowed(String variable) {
        site.content("d.md", page("zqtext", variable));
        assertThat(previewed(true)).contains("zqtext");
        site.content("bad.md", BROKEN);
        assertThat(previewed(false)).doesNotContain("zqtext");
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft: true", "date: 2999-01-01", "encrypt: home", "draft: true\ntags: [open"})
    void aFailedStartShowsNothingThatHasSinceBeenHidden(String variables) {
        site.content("d.md", "zqtext");
        assertThat(previewed(false)).contains("zqtext");
        site.content("d.md", page("zqtext", variables)).content("bad.md", BROKEN);
        assertThat(previewed(false)).doesNotContain("zqtext");
    }

    @Test
    void theSiteIsWholeOnceTheErrorIsMended() {
        String before = previewed(false);
        site.content("bad.md", BROKEN);
        try (Builder preview = preview(false)) {
            assertThat(preview.build().succeeded()).isFalse();
            site.delete("content/bad.md");
            assertThat(preview.build().succeeded()).isTrue();
            assertThat(TestSite.tree(preview.output()).toString()).isEqualTo(before);
        }
    }

    @Test
    void aStartThatSucceedsRendersNothingAgain() {
        previewed(false);
        try (Builder preview = preview(false)) {
            assertThat(preview.build().rendered()).isZero();
        }
    }

    /** The names and bytes of all that a new preview would serve. */
    private String previewed(boolean drafts) {
        try (Builder preview = preview(drafts)) {
            preview.build();
            return TestSite.tree(preview.output()).toString();
        }
    }

    private Builder preview(boolean drafts) {
        return new Builder(site.root(), BuildOptions.preview("http://127.0.0.1:1", drafts), BuildListener.SILENT);
    }
}
