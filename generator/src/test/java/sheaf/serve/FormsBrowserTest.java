package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import sheaf.testing.Browser;

/** Forms as a visitor meets them, in Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FormsBrowserTest {
    private Browser browser;
    private RunningSite site;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = Browser.start();
        site = new RunningSite(folder)
                .settle("https://example.org/fair/")
                .put("logic/site.xml", Files.readString(Path.of("src/test/resources/sites/forms/logic/site.xml")))
                .put("content/book.md", "# Book\n\nStalls go fast.\n\n{..form}\n{..name=stall}\n")
                .put("content/booked.md", "# Booked")
                .start(true);
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
            site.close();
        }
    }

    @Test
    void aStaticPagesFormIsSentWrongAndThenRight(@TempDir Path files) throws IOException {
        browser.visit(site.url("/fair/book/"));
        find("[name=trader]").sendKeys("Council");
        find("[name=email]").sendKeys("jam@example.org");
        find("[value=sun]").click();
        find("[name=rules]").click();
        attach(Files.writeString(files.resolve("long.txt"), "x".repeat(1001)));
        find("[value=book]").click();

        browser.waitUntil("document.activeElement.matches('.form-errors')");
        assertThat(find("main").getText())
                .contains("Stalls go fast.", "That name is taken.", "The file is larger than 1 kB.");

        find("[name=trader]").sendKeys(" Jam");
        attach(Files.writeString(files.resolve("short.txt"), "L-7"));
        find("[value=book]").click();

        browser.waitUntil("location.pathname === '/fair/booked/'");
        assertThat(browser.run("return location.search")).isEqualTo("?trader=Council+Jam&tables=2&licence=L-7");
    }

    @Test
    void theBrowserShowsWhyAHugeUploadIsRefused(@TempDir Path files) throws IOException {
        browser.visit(site.url("/fair/book/"));
        attach(Files.write(files.resolve("huge.txt"), new byte[40 << 20]));
        browser.run("document.forms.stall.submit()");

        browser.waitUntil("document.body.textContent.includes('larger than the limit of 20 MiB')");
        assertThat(site.get("/fair/book/").status()).isEqualTo(200);
    }

    @Test
    void aViewsPageReloadsWhenOnlyItsTemplateChanges() throws IOException {
        browser.visit(site.url("/fair/style/basic/"));
        site.put("templates/view.html", "{% extends 'view.html' %}{% block 'content' append %}Added{% endblock %}");

        browser.waitUntil("document.body.textContent.includes('Added')");
        assertThat(site.troubles).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"basic", "horizontal", "inline", "paragraphs", "simple", "table"})
    void everyStyleIsAccessibleAndFitsAPhone(String style) throws IOException {
        browser.visit(site.url("/fair/style/" + style + "/"));
        browser.run("document.forms.stall.submit()");
        browser.waitUntil("document.readyState === 'complete' && document.querySelector('.form-errors')");

        for (String scheme : List.of("light", "dark")) {
            browser.emulate("prefers-color-scheme", scheme);
            assertThat(browser.accessibilityViolations()).as(scheme).isEmpty();
        }
        browser.resize(320, 1500);
        assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        browser.resize(1280, 900);
    }

    private void attach(Path file) {
        find("[type=file]").sendKeys(file.toString());
    }

    private WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }
}
