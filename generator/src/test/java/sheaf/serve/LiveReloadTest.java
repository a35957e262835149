package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Browser;

class LiveReloadTest {
    private static final String TEMPLATE = """
            <!doctype html><html lang="en"><title>Trial</title>
            <link rel="stylesheet" href="{% media "look.css" %}">
            <body><main style="height: 9000px"><h1>Trial</h1>${html:page.html}</main></body></html>
            """;

    private static Browser browser;
    private RunningSite site;

    @BeforeEach
    void start(@TempDir Path root) throws Exception {
        if (browser == null) {
            browser = Browser.start();
        }
        site = new RunningSite(root)
                .put("templates/page.html", TEMPLATE)
                .put("static/look.css", "body { order: 1 }")
                .put("content/a.md", "first")
                .put("content/b.md", "first")
                .start(true);
        browser.visit(site.url("/a/"));
    }

    @AfterEach
    void stop() {
        if (site != null) {
            browser.visit("about:blank");
            site.close();
        }
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void reloadsAndKeepsItsPlace() throws IOException {
        browser.run("scrollTo(0, 3000); await new Promise(requestAnimationFrame);");
        site.put("content/a.md", "second");

        waitForText("second");
        browser.waitUntil("scrollY === 3000");
    }

    @Test
    void swapsStylesAndIgnoresOtherPagesWithoutAReload() throws IOException {
        browser.run("window.untouched = true;");
        site.put("content/b.md", "second").shows("/b/", "second");

        restyle(2);
        restyle(3);

        assertThat(browser.run("return window.untouched;")).isEqualTo(true);
        browser.waitUntil("document.styleSheets.length === 1");
    }

    @Test
    void reloadsWhenAnImageOnThePageChanges() throws IOException {
        String image = "<svg xmlns='http://www.w3.org/2000/svg' width='10' height='5'/>";
        site.put("static/a é.svg", image).put("content/a.md", "![A box](</a é.svg>)");
        browser.waitUntil("document.images[0].naturalWidth === 10");

        site.put("static/a é.svg", image.replace("10", "20"));
        browser.waitUntil("document.images[0].naturalWidth === 20");
    }

    @Test
    void showsAnErrorUntilItIsMended() throws IOException {
        site.put("content/b.md", "---\ntags: [open\n---\n");
        waitForText("content/b.md:");
        waitForText("tags: [open");
        browser.waitUntil("document.readyState === 'complete'");
        assertThat(browser.accessibilityViolations()).isEmpty();

        site.put("content/b.md", "first");
        browser.waitUntil("document.querySelector('main') && !document.querySelector('#sheaf-errors')");
    }

    @Test
    void aMissingPageAppearsWhenItIsWritten() throws IOException {
        browser.visit(site.url("/c/"));
        site.put("content/c.md", "written at last");
        waitForText("written at last");
    }

    @Test
    void catchesUpWithAChangeMadeBeforeItsScriptRan() throws IOException {
        block(List.of("*/reload.js"));
        browser.visit(site.url("/b/"));
        block(List.of());
        site.put("content/b.md", "second").shows("/b/", "second");

        browser.run("import('/_sheaf/reload.js?late');");
        waitForText("second");
    }

    @Test
    void reconnectsAfterARestart() throws Exception {
        browser.run("window.untouched = true;");
        site.close();
        site.put("static/look.css", "body { order: 2 }").start(true);
        browser.waitUntil("getComputedStyle(document.body).order === '2'");
        assertThat(browser.run("return window.untouched;")).isEqualTo(true);

        site.close();
        site.put("content/a.md", "second").start(true);
        waitForText("second");
    }

    @Test
    void tenTabsAllReload() throws IOException {
        browser.run("""
                window.tabs = Array.from({length: 9}, (_, n) => window.open("/b/?" + n));
                """);
        try {
            browser.waitUntil("tabs.every(tab => tab.location.search && tab.document.readyState === 'complete')");
            site.put("content/b.md", "second");
            browser.waitUntil("tabs.every(tab => tab.document.body.innerText.includes('second'))");
            restyle(2);
            assertThat(browser.driver().getWindowHandles()).hasSize(10);
        } finally {
            browser.run("tabs.forEach(tab => tab.close());");
        }
    }

    private static void block(List<String> urls) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", urls));
    }

    private void restyle(int order) throws IOException {
        site.put("static/look.css", "body { order: " + order + " }");
        browser.waitUntil("getComputedStyle(document.body).order === '" + order + "'");
    }

    private static void waitForText(String text) {
        browser.waitUntil("document.body.innerText.includes('" + text + "')");
    }
}
