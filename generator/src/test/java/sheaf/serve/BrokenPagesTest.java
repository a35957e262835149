package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a preview serves while the site has an error. */
class BrokenPagesTest {
    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder).put("content/a.md", "Ash").put("content/b.md", "zqbirch");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private static final String BROKEN = "---\ndate: 99/99\n---\n";
    private static final String DRAFT = "---\ndraft: true\n---\nzqbirch";

    @Test
    void theOtherPagesShowTheirChanges() throws IOException {
        api.overwrite("a.md", BROKEN);
        api.overwrite("b.md", "Beech");
        assertThat(site.get("/b/").status()).isEqualTo(200);
        assertThat(site.get("/b/").body()).contains("Beech", "content/a.md:2", "sheaf-errors-panel");
    }

    @Test
    void eachBrokenPageKeepsEdit() throws IOException {
        api.overwrite("a.md", BROKEN);
        api.overwrite("b.md", BROKEN);
        for (String name : List.of("a", "b")) {
            assertThat(site.get("/" + name + "/", api.bearer()).body()).contains("edit?path=" + name + ".md");
            assertThat(site.get("/" + name + "/").body()).doesNotContain("edit?path=");
        }
    }

    @Test
    void aNewDraftGoesThoughAnotherPageIsBroken() throws IOException {
        api.overwrite("a.md", BROKEN);
        api.overwrite("b.md", DRAFT);
        assertBirchIsGone();
    }

    @Test
    void aBrokenIndexStillHoldsBackItsFolder() throws IOException {
        site.put("content/plans/shed.md", "zqshed");
        for (String variables : List.of("draft: true\ndate: 99/99", "draft: true\ntags: [", "encrypt: home\ntags: [")) {
            site.put("content/plans/_index.md", "---\n" + variables + "\n---\n");
            api.call("site.build");
            assertThat(site.get("/plans/shed/").body()).as(variables).doesNotContain("zqshed");
        }
    }

    @Test
    void aPageThatCannotBeEncryptedIsNotLeftInTheClear() throws IOException {
        api.overwrite("b.md", "---\nencrypt: no-such-key\n---\nzqbirch");
        assertBirchIsGone();
    }

    @Test
    void aBrokenTemplateLeavesTheLastGoodPagesUntilOneIsWithdrawn() throws IOException {
        site.put("templates/page.html", "{% if %}");
        api.call("site.build");
        assertThat(site.get("/b/", api.bearer()).body()).contains("zqbirch", "templates/page.html", "edit?path=b.md");

        api.overwrite("b.md", DRAFT);
        assertBirchIsGone();

        Files.delete(site.file("templates/page.html"));
        api.call("site.build");
        assertThat(site.get("/a/").status()).isEqualTo(200);
    }

    private void assertBirchIsGone() throws IOException {
        for (String url : List.of("/b/", "/", "/all/", "/recent/")) {
            assertThat(site.get(url).body()).as(url).doesNotContain("zqbirch");
        }
    }
}
