package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor links only to screens that will take the page. */
class EditorLinksTest {
    private RunningSite site;
    private ApiClient api;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder).put("content/a.md", "[[.NET]] [[_comments/x]]");
        api = new ApiClient(site.editable().start(false).entrance());
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aMissingPageIsOfferedOnlyAtAPathThatCanBeSaved() throws IOException {
        assertThat(Jsoup.parse(site.get("/a/", api.bearer()).body())
                        .select("a.missing[href]")
                        .eachAttr("href"))
                .containsExactly("/_sheaf/edit?path=dot-NET.md&title=.NET");
    }

    @Test
    void aMountedPageLeadsToItselfAndNotToTheEditor(@TempDir Path elsewhere) throws IOException {
        Files.writeString(elsewhere.resolve("b.md"), "Birch");
        site.put("site.ini", "[site]\ntitle = Trial\n[mounts]\ncontent/far = " + elsewhere + "\n");
        api.call("site.build");
        assertThat(Jsoup.parse(site.get("/_sheaf/pages", api.bearer()).body())
                        .select(".sheaf-list a")
                        .eachAttr("href"))
                .containsExactly("/_sheaf/edit?path=a.md", "/far/b/");
    }
}
