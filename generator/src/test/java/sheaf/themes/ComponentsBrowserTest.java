package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;
import sheaf.testing.TestSite;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ComponentsBrowserTest {
    private static final String PASSPHRASE = "five or six random words";
    private static final String TABS = """
            === "Apples"
                Crisp.
            === "Pears"
                ## Soft.
            === "Plums"
                Sweet.

            ===! "Apples"
                Wrapped.
            === "Pears"
                Bare.

            ::: details
            Folded.
            :::
            """;
    private static final List<String> WORDS = List.of("Crisp.", "Soft.", "Sweet.", "Wrapped.", "Bare.", "Folded.");

    private StaticHost host;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        var site = new TestSite(folder)
                .options(sheaf -> sheaf.baseUrl("https://example.org/site/").passphrase("home", PASSPHRASE))
                .content("a.md", TABS)
                .content("b.md", TABS)
                .content("private.md", TestSite.page(TABS, "encrypt: home"))
                .content("film.md", "::: youtube Frost {video=abcde-12_45}\n:::")
                .built();
        host = new StaticHost(site.output(), "/site");
    }

    @BeforeEach
    void forgetChoices() {
        browser.visit(host.url("/"));
        browser.run("localStorage.clear();");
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
    void keysMoveThroughTheTabsAndIntoTheirText() {
        browser.visit(host.url("/a/"));
        assertThat(shown()).containsExactly("Crisp.", "Wrapped.");

        find("[role=tab]").sendKeys(Keys.ARROW_RIGHT);
        assertThat(shown()).containsExactly("Soft.", "Bare.");
        press(Keys.END);
        assertThat(shown()).containsExactly("Sweet.", "Bare.");
        press(Keys.ARROW_RIGHT);
        assertThat(shown()).containsExactly("Crisp.", "Wrapped.");
        press(Keys.ARROW_LEFT, Keys.TAB);
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Sweet.");
    }

    @Test
    void theChoiceHoldsOnOtherPages() {
        browser.visit(host.url("/a/"));
        find("[role=tab] + [role=tab]").click();
        browser.visit(host.url("/b/"));

        assertThat(shown()).containsExactly("Soft.", "Bare.");
    }

    @Test
    void aLinkIntoATabShowsIt() {
        browser.visit(host.url("/a/#soft"));

        assertThat(shown()).containsExactly("Soft.", "Wrapped.");
        assertThat(find("[aria-selected=true]").getText()).isEqualTo("Pears");
    }

    @Test
    void withoutScriptsEveryTabShows() {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            browser.visit(host.url("/a/"));

            assertThat(shown()).containsExactly("Crisp.", "Soft.", "Sweet.", "Wrapped.", "Bare.");
        } finally {
            browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void onPaperEverythingShows() {
        browser.visit(host.url("/a/"));
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            assertThat(shown()).isEqualTo(WORDS);
            assertThat(find(".tab-list").isDisplayed()).isFalse();
        } finally {
            browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    @Test
    void tabsWorkInAPrivatePageAndStoreNoneOfItsWords() {
        browser.visit(host.url("/private/"));
        browser.waitUntil("!document.querySelector('.unlock').hidden");
        find(".unlock input").sendKeys(PASSPHRASE, Keys.ENTER);
        browser.waitUntil("document.querySelectorAll('.tab-list').length === 2");
        find("[role=tab] + [role=tab]").click();

        assertThat(shown()).containsExactly("Soft.", "Bare.");
        assertThat(browser.run("return JSON.stringify(localStorage);"))
                .asString()
                .doesNotContainIgnoringCase("pears");
    }

    @Test
    void aVideoAsksNothingOfItsHostUntilItIsPlayed() {
        browser.visit(host.url("/film/"));
        assertThat((List<?>) browser.run("return performance.getEntriesByType('resource').map(entry => entry.name);"))
                .allSatisfy(url -> assertThat(url).asString().startsWith(host.url("/")));
        assertThat(find(".youtube").getDomAttribute("data-player"))
                .isEqualTo("https://www.youtube-nocookie.com/embed/abcde-12_45?autoplay=1");

        // A page of this site stands in for the player, and for the link should the script fail.
        browser.run("""
                const video = document.querySelector(".youtube");
                video.dataset.player = video.querySelector("a").href = arguments[0];
                """, host.url("/"));
        find(".youtube a").sendKeys(Keys.ENTER);

        assertThat(find(".youtube iframe").getDomAttribute("src")).isEqualTo(host.url("/"));
        assertThat(find(".youtube iframe").getDomAttribute("title")).isEqualTo("Frost");
    }

    private WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private void press(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private List<String> shown() {
        String text = String.valueOf(browser.run("return document.querySelector('article').innerText;"));
        return WORDS.stream().filter(text::contains).toList();
    }
}
