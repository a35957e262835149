package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** A change that would publish what is private or held back needs a confirmation. */
class EditorPrivacyGuardTest {
    private static final String PRIVATE = "---\nencrypt: home\n---\n";

    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder)
                .put("content/a.md", "Ash")
                .put("content/safe/README.md", PRIVATE)
                .put("content/safe/codes.md", "zqcodes");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void deletingAPrivateFoldersPageWaitsForAConfirmation() throws IOException {
        Object version = api.version("safe/README.md");
        Map<?, ?> refusal = refusal("page.delete", "path", "safe/README.md", "version", version);
        assertThat(refusal.get("files")).isEqualTo(List.of("safe/codes.md"));

        api.call("page.delete", "path", "safe/README.md", "version", version, "confirm", refusal.get("confirm"));
        assertThat(site.get("/safe/codes/").body()).contains("zqcodes");
    }

    @Test
    void aConfirmationDoesNotCoverAFileThatCameLater() throws IOException {
        Object confirm =
                refusal("page.move", "path", "safe/README.md", "to", "b.md").get("confirm");
        site.put("content/safe/later.md", "Later");
        assertThat(refusal("page.move", "path", "safe/README.md", "to", "b.md", "confirm", confirm)
                        .get("files"))
                .isEqualTo(List.of("safe/codes.md", "safe/later.md"));
    }

    @Test
    void movingADraftOutOfItsFolderIsRefused() throws IOException {
        site.put("content/_drafts/b.md", "Birch");
        assertThat(refusal("page.move", "path", "_drafts/b.md", "to", "b.md").get("files"))
                .isEqualTo(List.of("_drafts/b.md"));
    }

    @Test
    void restoringATextFromBeforeEncryptIsRefused() throws IOException {
        api.overwrite("a.md", PRIVATE);
        assertThat(refusal("page.restore", "path", "a.md", "revision", 1L, "version", api.version("a.md"))
                        .get("files"))
                .isEqualTo(List.of("a.md"));
    }

    @Test
    void aSavePublishesOnlyItsOwnPageUnasked() throws IOException {
        api.overwrite("a.md", PRIVATE);
        assertThat(api.overwrite("a.md", "Ash again").get("url")).isEqualTo("/a/");
        assertThat(refusal(
                                "page.save",
                                "path",
                                "safe/README.md",
                                "source",
                                "Open",
                                "version",
                                api.version("safe/README.md"))
                        .get("files"))
                .isEqualTo(List.of("safe/codes.md"));
    }

    @Test
    void aNewIndexDoesNotOpenAPrivateFolderUnasked() throws IOException {
        api.reply("page.save", "path", "safe/index.md", "source", "Welcome");
        assertThat(site.get("/safe/codes/").body()).doesNotContain("zqcodes");
    }

    /** The data of the error, once it is seen that nothing was written. */
    private Map<?, ?> refusal(String method, Object... params) throws IOException {
        var before = TestSite.tree(site.file("content"));
        Map<?, ?> error = api.error(method, params);
        assertThat(error.get("code")).isEqualTo(5L);
        assertThat(TestSite.tree(site.file("content"))).isEqualTo(before);
        return (Map<?, ?>) error.get("data");
    }
}
