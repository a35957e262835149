package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;
import sheaf.testing.TestSite;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DrawingBrowserTest {
    private static final String PASSPHRASE = "five or six random words";
    private static final String TEXT = "Half is $\\frac{1}{2}$.\n\n```mermaid\ngraph LR\n  Seed -->|rain| Tree\n```\n";
    private static final String DRAWN =
            "document.querySelector('.math mfrac') && document.querySelector('.mermaid svg')";
    private static final String FILL = "getComputedStyle(document.querySelector('.mermaid .node rect')).fill";

    private StaticHost host;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        TestSite site = new TestSite(folder)
                .options(sheaf -> sheaf.baseUrl("https://example.org/site/").passphrase("home", PASSPHRASE))
                .content("open.md", TEXT)
                .content("secret.md", page(TEXT, "encrypt: home"))
                .content("wrong.md", "Bad $\\nothing$.\n\n```mermaid\ngraph LR\n  A --> -->\n```\n\n" + TEXT)
                .built();
        host = new StaticHost(site.output(), "/site");
    }

    @AfterEach
    void nothingFailedInThePage() {
        assertThat(browser.errors()).isEmpty();
    }

    /** This runs even when there was no browser to start. */
    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
        if (host != null) {
            host.close();
        }
    }

    @Test
    void theyAreDrawnAndFollowTheReadersColours() throws IOException {
        browser.emulate("prefers-color-scheme", "light");
        browser.visit(host.url("/open/"));
        browser.waitUntil(DRAWN);
        Object light = browser.run("return " + FILL + ";");
        assertThat(browser.driver().findElement(By.cssSelector(".mermaid")).getText())
                .contains("Seed");
        assertThat(browser.accessibilityViolations()).isEmpty();

        browser.driver().findElement(By.cssSelector("button.scheme")).click();

        browser.waitUntil(FILL + " !== '" + light + "'");
        assertThat(browser.accessibilityViolations()).isEmpty();
    }

    @Test
    void theyAreDrawnOnceAPrivatePageIsUnlocked() {
        browser.visit(host.url("/secret/"));
        browser.waitUntil("!document.querySelector('form[data-notebook]').hidden");
        browser.driver().findElement(By.cssSelector(".unlock input")).sendKeys(PASSPHRASE, Keys.ENTER);

        browser.waitUntil(DRAWN);
        assertThat(browser.run("return getComputedStyle(document.querySelector('.katex')).fontFamily;"))
                .asString()
                .contains("KaTeX");
    }

    @Test
    void aBadOneShowsItsSourceAndFaultAndStopsNoOther() {
        browser.visit(host.url("/wrong/"));
        browser.waitUntil(DRAWN);

        assertThat(browser.run("return document.querySelector('.math').title;"))
                .asString()
                .contains("Undefined control sequence");
        assertThat(browser.run("return document.querySelector('.mermaid').textContent;"))
                .asString()
                .contains("A --> -->", "line 2");
    }
}
