package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.SiteException;

class ReferrersTest {
    private static final String FOREIGN = "Referer: https://far.test/";

    @TempDir
    Path root;

    private RunningSite site;
    private Path log;

    @BeforeEach
    void makeSite() throws IOException {
        log = root.resolve("links.log");
        site = new RunningSite(root.resolve("site"))
                .put("content/oak.md", "Oak")
                .put("static/big.bin", "x".repeat(200_000))
                .loggingTo(log);
    }

    @Test
    void logsEachLinkFromAnotherDomainOnce() throws IOException {
        try (var running = site.start(false)) {
            running.get("/oak", FOREIGN);
            running.get("/oak/?secret=1", "Referer: https://me:p@ss@far.test:8443/list?q=oak#top");
            running.get("/gone/", "Referer: android-app://org.example.mail/", "X-Forwarded-Proto: https");
            running.get("/big.bin", FOREIGN);
        }
        assertThat(links())
                .containsExactly(
                        "from \"https://far.test:8443/list?q=oak\" to \"http://127.0.0.1/oak/\" 200",
                        "from \"android-app://org.example.mail/\" to \"https://127.0.0.1/gone/\" 404",
                        "from \"https://far.test/\" to \"http://127.0.0.1/big.bin\" 200");
    }

    @Test
    void logsNothingElse() throws IOException {
        try (var running = site.editable().start(false)) {
            running.get("/oak/");
            running.get("/oak/", "Referer: http://127.0.0.1:9/");
            running.get("/oak/", "Referer: /relative");
            running.get("/oak/", FOREIGN, "Sec-Fetch-Site: same-origin");
            running.get("/_sheaf/enter?token=secret", FOREIGN);
            running.send("POST", "127.0.0.1", "/oak/", FOREIGN);
            running.send("GET", "elsewhere.test", "/oak/", FOREIGN);
        }
        assertThat(log).doesNotExist();
    }

    @Test
    void keepsWhateverIsSentToOneShortPlainLine() throws IOException {
        try (var running = site.start(false)) {
            running.get("/oak/", FOREIGN + "\" to\t<b>%0A");
            running.get("/oak/", FOREIGN + "\u009b31m\u2028\u0085");
            running.get("/oak/", FOREIGN + "é".repeat(20_000));
        }
        assertThat(links()).hasSize(3).allMatch(link -> link.matches("from \"[!#-~]{1,1020}\" to \"[!#-~]+\" 200"));
        assertThat(links().get(0)).contains("far.test/%22%20to%09%3Cb%3E%0A\"");
        assertThat(links().get(2)).contains("far.test/%C3%A9%C3%A9");
    }

    @Test
    void servesOnWhileTheLogCannotBeWrittenAndBeginsItAgain() throws IOException {
        try (var running = site.start(false)) {
            Files.createDirectory(log);
            assertThat(running.get("/oak/", FOREIGN).status()).isEqualTo(200);
            running.get("/oak/", FOREIGN);
            assertThat(running.troubles).singleElement().asString().contains("not being logged");
            Files.delete(log);
            running.get("/oak/", FOREIGN);
        }
        assertThat(links()).hasSize(1);
    }

    @Test
    void refusesALogThatCannotBeMadeOrWouldBePublished() {
        assertThatThrownBy(() -> site.loggingTo(root.resolve("no/links.log")).start(false))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining("cannot write the log");
        assertThatThrownBy(() -> site.loggingTo(site.file("static/links.log")).start(false))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining("would be published");
    }

    /** The lines, without what they all begin with. */
    private List<String> links() throws IOException {
        return Files.readAllLines(log).stream()
                .map(line -> line.replaceFirst("^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ incoming link ", ""))
                .toList();
    }
}
