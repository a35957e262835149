package sheaf.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** What the editor is told that an edit would expose. */
class WouldPublishTest {
    private static final String PRIVATE = "encrypt: unset";

    private final TestSite site;

    WouldPublishTest(@TempDir Path folder) {
        site = new TestSite(folder)
                .content("open.md", "Open")
                .content("diary/README.md", page("", PRIVATE))
                .content("diary/day.md", "![](leaf.png)")
                .content("diary/leaf.png", "")
                .content("idea.md", page("![](sketch.png)", "draft: true"))
                .content("sketch.png", "");
    }

    @Test
    void deletingAFoldersPageExposesTheFolder() {
        assertThat(exposed(Map.of(), Set.of("content/diary/README.md"), Map.of(), false))
                .containsExactly("content/diary/day.md", "content/diary/leaf.png");
    }

    @Test
    void soDoesAnIndexThatTakesItsPlace() {
        assertThat(saving("diary/index.md", "New")).containsExactly("content/diary/day.md", "content/diary/leaf.png");
    }

    @Test
    void aPageThatMovesOutOfItsFolderIsExposed() {
        assertThat(exposed(
                        Map.of("content/day.md", "Day"),
                        Set.of("content/diary/day.md"),
                        Map.of("content/diary/day.md", "content/day.md"),
                        false))
                .containsExactly("content/diary/day.md");
    }

    @Test
    void typingOverAPagesOwnVariableNeedsNoQuestionButRestoringDoes() {
        assertThat(saving("idea.md", "![](sketch.png)")).isEmpty();
        assertThat(exposed(Map.of("content/idea.md", "![](sketch.png)"), Set.of(), Map.of(), false))
                .containsExactly("content/idea.md", "content/sketch.png");
    }

    @Test
    void aDraftsFileIsExposedByLosingItsPageOrGainingAPublicOne() {
        assertThat(saving("idea.md", page("", "draft: true"))).containsExactly("content/sketch.png");
        assertThat(saving("open.md", "![](sketch.png)")).containsExactly("content/sketch.png");
    }

    @Test
    void anotherNotebookIsNewReaders() {
        assertThat(saving("diary/README.md", page("", "encrypt: other")))
                .containsExactly("content/diary/day.md", "content/diary/leaf.png");
    }

    @Test
    void whatWillGetOutLaterCountsNow() {
        site.content("diary/later.md", page("", "date: 2999-01-01")).content("diary/faulty.md", page("", "date: soon"));
        assertThat(saving("diary/index.md", "New")).contains("content/diary/later.md", "content/diary/faulty.md");
        assertThat(saving("idea.md", page("", "draft: true"))).containsExactly("content/sketch.png");
    }

    @Test
    void aSlipInADraftsVariablesAndItsMendingExposeNothing() {
        String faulty = page("![](sketch.png)", "draft: true", "tags: [");
        site.content("unused.png", "");
        assertThat(saving("idea.md", faulty)).isEmpty();
        site.content("idea.md", faulty);
        assertThat(saving("idea.md", page("![](sketch.png)", "draft: true"))).isEmpty();
    }

    @Test
    void ordinaryEditsExposeNothing() {
        site.content("diary/new.png", "");
        assertThat(saving("open.md", "Changed")).isEmpty();
        assertThat(saving("new.md", "New")).isEmpty();
        assertThat(saving("diary/day.md", "![](new.png)")).isEmpty();
        assertThat(saving("open.md", page("", PRIVATE))).isEmpty();
    }

    private Set<String> saving(String path, String text) {
        return exposed(Map.of("content/" + path, text), Set.of(), Map.of(), true);
    }

    /** Asks a preview that shows drafts, where they must still count as held back. */
    private Set<String> exposed(
            Map<String, String> texts, Set<String> deleted, Map<String, String> moved, boolean typed) {
        Map<String, byte[]> written = new HashMap<>();
        texts.forEach((path, text) -> written.put(path, text.getBytes(UTF_8)));
        try (var builder =
                new Builder(site.root(), BuildOptions.preview("http://127.0.0.1", true), BuildListener.SILENT)) {
            builder.build();
            return builder.sandbox().wouldPublish(written, deleted, moved, typed ? texts.keySet() : Set.of());
        }
    }
}
