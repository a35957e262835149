package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;

/** The themes as a reader meets them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ThemeBrowserTest {
    private static final int CSS_AND_SCRIPT_BYTES = 30_000;
    private static final String POST = "/journal/winter-pruning/";
    private static final String CHUNKS = "/journal/every-chunk/";
    private static final String PALETTE_OPEN = "document.querySelector('dialog').open";
    private static final String RESULTS = "document.querySelector('[role=option]')";
    private static final String OVERFLOW = "return document.documentElement.scrollWidth - innerWidth;";

    private static final List<String> EACH_KIND = List.of(
            "/",
            POST,
            CHUNKS,
            "/journal/long-title/",
            "/journal/",
            "/handbook/",
            "/handbook/callouts/",
            "/handbook/components/",
            "/handbook/embeds/",
            "/handbook/grafting/",
            "/handbook/soil/",
            "/handbook/soil/clay/",
            "/tags/",
            "/tags/apples/",
            "/archive/",
            "/archive/2024/01/",
            "/search/",
            "/404.html",
            "/recent/",
            "/all/",
            "/wanted/");

    private SampleSite site;
    private StaticHost host;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        site = SampleSite.showcase(folder).build();
        host = new StaticHost(site.output(), SampleSite.MOUNT);
    }

    @BeforeEach
    void resetScreen() {
        browser.resize(1280, 900);
        browser.emulate("prefers-color-scheme", "light");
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
    void everyKindOfPageIsAccessibleInLightAndDark() throws IOException {
        for (String url : EACH_KIND) {
            browser.visit(host.url(url));
            assertAccessible(url);
        }
    }

    @Test
    void thePaletteAndTheSearchPageAreAccessibleWithResults() throws IOException {
        browser.visit(host.url("/"));
        press("/");
        browser.waitUntil("document.querySelector('[role=combobox]')");
        assertAccessible("the empty palette");
        press("the");
        browser.waitUntil(RESULTS);
        assertAccessible("the palette");
        browser.visit(host.url("/search/?q=graft"));
        browser.waitUntil(RESULTS);
        assertAccessible("the search page");
    }

    @Test
    void slashOpensThePaletteAndEnterFollowsTheChosenResult() {
        browser.visit(host.url("/"));
        press("/", "clay");
        browser.waitUntil(
                "document.querySelectorAll('[role=option]').length > 1 && !document.querySelector('[aria-busy]')");
        Object second = browser.run("return document.querySelectorAll('[role=option]')[1].href;");
        press(Keys.ARROW_DOWN, Keys.ENTER);
        browser.waitUntil("location.href === '" + second + "'");
        assertThat(browser.run("return " + PALETTE_OPEN)).isEqualTo(false);
    }

    @Test
    void controlKOpensThePaletteAndEscapeGivesTheFocusBack() {
        browser.visit(host.url(CHUNKS));
        var box = browser.driver().findElement(By.cssSelector(".search-box input"));
        box.sendKeys("a/b");
        assertThat(browser.run("return " + PALETTE_OPEN)).isEqualTo(false);

        box.sendKeys(Keys.chord(Keys.CONTROL, "k"));
        assertThat(browser.run("return " + PALETTE_OPEN)).isEqualTo(true);
        press("loam", Keys.ESCAPE);
        assertThat(browser.run("return [" + PALETTE_OPEN + ", document.activeElement.value];"))
                .isEqualTo(List.of(false, "a/b"));
    }

    @Test
    void theSearchBoxLeadsToALinkableSearch() {
        browser.visit(host.url("/404.html"));
        browser.driver().findElement(By.cssSelector(".search-box input")).sendKeys("pressing", Keys.ENTER);
        browser.waitUntil(RESULTS);
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(host.url("/search/?q=pressing"));
        assertThat(browser.run("return " + RESULTS + ".href;")).isEqualTo(host.url("/journal/pressing/"));
    }

    @Test
    void nothingIsWiderThanASmallPhoneAndWhatScrollsTakesTheFocus() throws IOException {
        browser.resize(320, 600);
        for (String url : EACH_KIND) {
            browser.visit(host.url(url));
            assertThat((Long) browser.run(OVERFLOW)).as(url).isNotPositive();
        }
        browser.visit(host.url(POST));
        browser.waitUntil("document.querySelector('pre[tabindex]') && document.querySelector('table[tabindex]')");
        assertAccessible("a narrow post");
    }

    @Test
    void aPageLoadsLittleAndOnlyFromItsOwnHost() throws IOException {
        browser.visit(host.url(POST));
        var loaded = (List<?>) Objects.requireNonNull(
                browser.run("return performance.getEntriesByType('resource').map(entry => entry.name.split('?')[0]);"));
        long bytes = 0;
        for (Object url : loaded) {
            assertThat(url).asString().startsWith(host.url("/")).doesNotContain("/search/");
            String file = url.toString().substring(host.url("/").length());
            bytes += file.endsWith(".svg") ? 0 : Files.size(site.output().resolve(file));
        }
        assertThat(bytes).isPositive().isLessThan(CSS_AND_SCRIPT_BYTES);
    }

    @Test
    void theCopyButtonCopiesTheCodeAlone() {
        browser.visit(host.url(CHUNKS));
        browser.run("navigator.clipboard.writeText = async text => { window.copied = text; };");
        browser.driver().findElement(By.cssSelector(".code button")).sendKeys(Keys.ENTER);
        browser.waitUntil("document.querySelector('.code button').textContent === 'Copied'");
        assertThat(browser.run("return copied;"))
                .asString()
                .startsWith("select variety")
                .endsWith("group by 1;");
    }

    @Test
    void theChosenSchemeLastsUntilItIsUndone() {
        String scheme = "return getComputedStyle(document.documentElement).colorScheme;";
        browser.visit(host.url("/"));
        browser.driver().findElement(By.className("scheme")).click();
        browser.visit(host.url(POST));
        assertThat(browser.run(scheme)).isEqualTo("dark");
        browser.driver().findElement(By.className("scheme")).click();
        assertThat(browser.run(scheme)).isEqualTo("light dark");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"theme = paper", "language = he", "[settings]\naccent = yellow", "[settings]\naccent = #000080"})
    void otherLooksStayAccessibleAndFit(String settings, @TempDir Path folder) throws IOException {
        var restyled = SampleSite.showcase(folder)
                .copy(Path.of("../themes/paper"), "themes/paper")
                .configure(settings)
                .build();
        try (var other = new StaticHost(restyled.output(), SampleSite.MOUNT)) {
            browser.resize(320, 600);
            browser.visit(other.url(POST));
            assertAccessible(settings);
            assertThat((Long) browser.run(OVERFLOW)).isNotPositive();
        }
    }

    private void press(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private void assertAccessible(String what) throws IOException {
        for (String scheme : List.of("light", "dark")) {
            browser.emulate("prefers-color-scheme", scheme);
            assertThat(browser.accessibilityViolations())
                    .as("%s, %s", what, scheme)
                    .isEmpty();
        }
    }
}
