package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import sheaf.testing.Browser;

/** A visitor and an author in Chromium. */
class CommentsBrowserTest {
    @Test
    void aVisitorsCommentShowsOnceTheAuthorApprovesIt(@TempDir Path folder) throws IOException {
        try (var browser = Browser.start();
                var site = new RunningSite(folder)
                        .put("site.ini", Commenter.SETTINGS)
                        .put("content/oak.md", "# Oak\n\nIt grows slowly.\n")
                        .editable()
                        .start(true)) {
            send(browser, site, "Buy acorns");
            send(browser, site, "[b]Fine[/b] <img src=x>");
            assertThat(find(browser, ".comment-sent").isDisplayed()).isTrue();
            assertThat(find(browser, "main").getText()).doesNotContain("Fine");

            browser.visit(site.entrance());
            browser.driver().findElement(By.linkText("Comments (2)")).click();
            browser.waitUntil("document.querySelector('[data-method]')?.onclick");
            assertUsable(browser);
            find(browser, "article:has(strong) [data-method$=approve]").click();
            browser.waitUntil("document.querySelector('[data-count=approved]').textContent === '1'");
            find(browser, "[data-method$=reject]").click();
            browser.waitUntil("document.querySelector('[data-count=waiting]').textContent === '0'");

            browser.driver().manage().deleteAllCookies();
            browser.visit(site.url("/oak/"));
            assertThat(find(browser, ".comment .prose").getText()).isEqualTo("Fine <img src=x>");
            assertThat(find(browser, "main").getText()).doesNotContain("acorns", "Thank you");
            assertUsable(browser);
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aCommentThatIsBeingTypedOutlivesAReloadAndAMove(@TempDir Path folder) throws IOException {
        try (var browser = Browser.start();
                var site = new RunningSite(folder)
                        .put("site.ini", Commenter.SETTINGS)
                        .put("content/oak.md", "Slow.")
                        .editable()
                        .start(true)) {
            String kept = " && document.activeElement.value === 'Half a thought'";
            var api = new ApiClient(site.entrance());
            browser.visit(site.url("/oak/"));
            find(browser, ".comments [name=text]").sendKeys("Half a thought");

            api.overwrite("oak.md", "Fast.");
            browser.waitUntil("document.body.textContent.includes('Fast.')" + kept);
            api.call("page.move", "path", "oak.md", "to", "elm.md");
            browser.waitUntil("location.pathname === '/elm/'" + kept);
        }
    }

    private static void send(Browser browser, RunningSite site, String text) {
        browser.visit(site.url("/oak/"));
        find(browser, ".comments [name=name]").sendKeys("Wren");
        find(browser, ".comments [name=text]").sendKeys(text);
        find(browser, ".comments form button").click();
        browser.waitUntil("document.querySelector('.comment-sent:target')");
    }

    private static WebElement find(Browser browser, String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static void assertUsable(Browser browser) throws IOException {
        for (int width : List.of(360, 1280)) {
            browser.resize(width, 900);
            browser.emulate("prefers-color-scheme", width == 360 ? "dark" : "light");
            assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth;"))
                    .isEqualTo(true);
            assertThat(browser.accessibilityViolations()).isEmpty();
        }
    }
}
