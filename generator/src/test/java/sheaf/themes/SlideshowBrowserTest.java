package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SlideshowBrowserTest {
    private static final String MOTION = "prefers-reduced-motion";
    private static final String MOVEMENT = "document.querySelector('.current img').getAnimations()[0]";
    private static final String TRANSFORM = "getComputedStyle(document.querySelector('.current img')).transform";

    private StaticHost host;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        host = new StaticHost(SampleSite.showcase(folder).build().output(), SampleSite.MOUNT);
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
    void itZoomsAndGoesOnUntilPaused() throws IOException {
        open("no-preference");
        browser.waitUntil("new DOMMatrix(" + TRANSFORM + ").a > 1");
        browser.run(MOVEMENT + ".finish();");
        browser.waitUntil("document.querySelector('.slide-number').textContent === '2 / 3'");

        find(".slide-toggle").sendKeys(Keys.SPACE);

        assertThat(browser.run("return " + MOVEMENT + ".playState;")).isEqualTo("paused");
        assertThat(find(".slide-toggle").getText()).isEqualTo("Play");
        assertThat(browser.accessibilityViolations()).isEmpty();
        find(".slide-toggle").sendKeys(Keys.ENTER);
        assertThat(browser.run("return " + MOVEMENT + ".playState;")).isEqualTo("running");
    }

    @Test
    void keysStepThroughItAndPauseIt() {
        open("no-preference");

        find(".slide-toggle").sendKeys(Keys.ARROW_LEFT);
        assertThat(shownCaptions()).containsExactly("Dusk");
        find(".slide-on").sendKeys(Keys.ENTER, Keys.ARROW_RIGHT);
        assertThat(shownCaptions()).containsExactly("Noon");
        assertThat(browser.run("return " + MOVEMENT + ".playState;")).isEqualTo("paused");
    }

    @Test
    void withReducedMotionItWaitsAndNeverMoves() {
        open("reduce");
        assertThat(browser.run("return " + MOVEMENT + ".playState;")).isEqualTo("paused");

        find(".slide-toggle").click();
        browser.run(MOVEMENT + ".finish();");
        browser.waitUntil("document.querySelector('.slide-number').textContent === '2 / 3'");

        assertThat(browser.run("return " + TRANSFORM + ";")).isEqualTo("none");
    }

    @Test
    void withoutScriptsEverySlideShows() {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            open("no-preference");

            assertThat(shownCaptions()).containsExactly("Dawn", "Noon", "Dusk");
            assertThat(find(".slide-toggle").isDisplayed()).isFalse();
        } finally {
            browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    private void open(String motion) {
        browser.emulate(MOTION, motion);
        browser.visit(host.url("/journal/every-chunk/"));
    }

    private WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private List<String> shownCaptions() {
        return browser.driver().findElements(By.cssSelector(".slides figcaption")).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }
}
