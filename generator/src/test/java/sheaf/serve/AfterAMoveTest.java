package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Texts and paths that date from before a page was moved. */
class AfterAMoveTest {
    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder)
                .put("content/a.md", "One ![](leaf.png)\n")
                .put("content/leaf.png", "");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private static final String REDIRECT = "---\nredirect_from: [\"/a/\"]\n---\n";

    @Test
    void aSaveAtTheOldPathIsToldWhereThePageWent() throws IOException {
        Object version = api.version("a.md");
        api.call("page.move", "path", "a.md", "to", "b.md");
        api.call("page.move", "path", "b.md", "to", "n/c.md");

        Map<?, ?> error = api.error("page.save", "path", "a.md", "source", "Two ![](leaf.png)", "version", version);
        assertThat(error.get("message")).isEqualTo("a.md has been moved to n/c.md.");
        Map<?, ?> moved = (Map<?, ?>) ((Map<?, ?>) error.get("data")).get("moved");
        assertThat(moved.get("version")).isEqualTo(api.version("n/c.md"));
        assertThat(moved.get("adapted")).asString().contains("\"/a/\"", "\"/b/\"", "Two ![](../leaf.png)");
        assertThat(site.file("content/a.md")).doesNotExist();
    }

    @Test
    void aRestoredTextKeepsTheRedirectAndItsLinks() throws IOException {
        api.overwrite("a.md", "Two\n");
        api.call("page.move", "path", "a.md", "to", "n/b.md");
        api.call("page.restore", "path", "n/b.md", "revision", 1L, "version", api.version("n/b.md"));
        assertThat(site.file("content/n/b.md")).hasContent(REDIRECT + "One ![](../leaf.png)\n");
    }

    @Test
    void theHistoryShowsWhatRestoreWillDo() throws IOException {
        api.overwrite("a.md", "Two\n");
        api.overwrite("a.md", "Three\n");
        api.call("page.move", "path", "a.md", "to", "n/b.md");
        var differences = Jsoup.parse(site.get("/_sheaf/history?path=n/b.md&revision=1", api.bearer())
                        .body())
                .select("section > .sheaf-differences");
        assertThat(differences.select("del").text()).isEqualTo("Three");
        assertThat(differences.select("ins").text()).isEqualTo("One ![](../leaf.png)");
    }
}
