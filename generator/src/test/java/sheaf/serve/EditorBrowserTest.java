package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import sheaf.testing.Browser;
import sheaf.text.Json;

/** An author at work in Chromium. */
class EditorBrowserTest {
    private static final String SAVE = Keys.chord(Keys.CONTROL, "s");
    private static final String IS_GUARDED = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}));";

    private static Browser browser;

    @TempDir
    Path folder;

    private RunningSite site;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void enter() throws IOException {
        site = new RunningSite(folder)
                .put("content/oak.md", "# Oak\n\nIt grows slowly beside [[Elm]].\n")
                .put("content/trees/silver-birch.md", "# Silver birch\n\nSee [[oak]].\n")
                .editable()
                .start(true);
        browser.visit(site.entrance());
        browser.visit(site.url("/oak/"));
    }

    @AfterEach
    void stop() {
        browser.visit("about:blank");
        site.close();
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static void follow(String link) {
        browser.driver().findElement(By.linkText(link)).click();
    }

    private static void awaitText(String selector, String text) {
        browser.waitUntil("document.querySelector('" + selector + "').textContent.includes(" + Json.write(text) + ")");
    }

    /** Leaves the page, so that changes through the API do not reload it under the test. */
    private ApiClient leave() {
        browser.visit("about:blank");
        return new ApiClient(site.entrance());
    }

    private static void doubleClick(String selector) {
        new Actions(browser.driver()).doubleClick(find(selector)).perform();
    }

    private static void edit() {
        follow("Edit");
        awaitText(".sheaf-preview", "slowly");
    }

    private static void type(CharSequence... keys) {
        find("[name=source]").sendKeys(keys);
    }

    private static void append(String text) {
        type(Keys.chord(Keys.CONTROL, Keys.END), text);
    }

    /** Checks the screen as a phone shows it in the dark, and as a desk does in the light. */
    private static void assertUsable() throws IOException {
        for (int width : List.of(360, 1280)) {
            browser.resize(width, 900);
            browser.emulate("prefers-color-scheme", width == 360 ? "dark" : "light");
            assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth;"))
                    .isEqualTo(true);
            assertThat(browser.accessibilityViolations()).isEmpty();
        }
    }

    @Test
    void thePreviewDrawsASitesFirstFormulaAndDiagram() {
        edit();
        append("\n$x^2$\n\n~~~mermaid\npie\n\"Oak\": 1\n~~~\n");

        browser.waitUntil("document.querySelector('.sheaf-preview .mermaid svg')");
        browser.waitUntil("document.querySelector('.sheaf-preview msup')");
        assertThat(find(".sheaf-preview .katex").getCssValue("font-family")).contains("KaTeX");
        type(SAVE);
        awaitText(".sheaf-status", "Saved");
    }

    @Test
    void tabsWorkInThePreviewAndKeepTheirChoiceWhileTyping() {
        edit();
        append("\n\n::: tabs\n::: tab One\n:::\n::: tab Two\n:::\n:::\n\nFirst");
        awaitText(".sheaf-preview", "First");
        awaitText(".sheaf-preview [aria-selected=true]", "One");
        find(".sheaf-preview [aria-selected=false]").click();
        append(" and last");
        awaitText(".sheaf-preview", "First and last");
        awaitText(".sheaf-preview [aria-selected=true]", "Two");
    }

    @Test
    void aMissingLinkLeadsToCreatingThePage() throws IOException {
        assertUsable();
        find("a.missing").click();
        awaitText(".sheaf-status", "does not exist yet");
        type("An *elm*.");
        awaitText(".sheaf-preview em", "elm");
        assertThat(site.file("content/Elm.md")).doesNotExist();
        find("[value=view]").click();
        awaitText("article", "An elm.");
        assertThat(site.file("content/Elm.md")).hasContent("An *elm*.");
        follow("Pages");
        assertUsable();
    }

    @Test
    void editingCompletesLinksTakesImagesAndGuardsUnsavedText() throws IOException {
        browser.errors();
        edit();
        assertThat(browser.run(IS_GUARDED)).isEqualTo(false);
        append("\nNear [[svbr");
        awaitText(".sheaf-choices [aria-selected=true]", "Silver birch");
        assertUsable();
        type(Keys.ENTER);
        browser.run("""
                const canvas = new OffscreenCanvas(3, 2);
                canvas.getContext('2d');
                const clipboardData = new DataTransfer();
                clipboardData.items.add(new File([await canvas.convertToBlob()], 'leaf.png'));
                document.activeElement.dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true}));""");
        browser.waitUntil("document.querySelector('.sheaf-preview img').naturalWidth === 3");
        assertThat(browser.run(IS_GUARDED)).isEqualTo(true);
        type(SAVE);
        awaitText(".sheaf-status", "Saved.");
        assertThat(browser.run(IS_GUARDED)).isEqualTo(false);
        assertThat(Files.readString(site.file("content/oak.md")))
                .contains("\nNear [[silver-birch|Silver birch]]![](leaf-");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theHomePageAndAFoldersListingCanBeEdited() {
        for (String listed : List.of("", "trees/")) {
            browser.visit(site.url("/" + listed));
            follow("Edit");
            awaitText(".sheaf-status", "does not exist yet");
            type("Welcome.");
            find("[value=view]").click();
            browser.waitUntil("location.pathname === '/" + listed + "'");
            awaitText("main", "Welcome.");
            awaitText("main", listed.isEmpty() ? "Oak" : "Silver birch");
            assertThat(site.file("content/" + listed + "_index.md")).hasContent("Welcome.");
        }
    }

    @Test
    void anImageCanBeChosenWhereNoneCanBePasted(@TempDir Path photos) throws IOException {
        Path photo = photos.resolve("bark.png");
        ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), "png", photo.toFile());
        edit();
        append("Look: ");
        browser.run("""
                document.querySelector('[data-images]').onclick = event => {
                  event.preventDefault();
                  window.asked = true;
                };""");
        find("[name=image]").click();
        browser.waitUntil("window.asked");
        find("[data-images]").sendKeys(photo.toString());
        browser.waitUntil("document.querySelector('.sheaf-preview img').naturalWidth === 3");
        assertThat(find("[name=source]").getDomProperty("value")).contains("Look: ![](bark-");
        assertThat(site.file("content/oak.md")).content().doesNotContain("Look");
    }

    @Test
    void aComplaintAboutThePathGoesWhenThatIsMended() {
        follow("New page");
        browser.waitUntil("document.activeElement.name === 'path'");
        find("[name=path]").sendKeys("trees/", Keys.TAB);
        awaitText(".sheaf-status", "Give a path");
        find("[name=path]").sendKeys(Keys.END, "ash", Keys.TAB);
        awaitText(".sheaf-preview", "ash");
        assertThat(find(".sheaf-status").getText()).isEmpty();
    }

    @Test
    void aConflictShowsBothTextsAndOverwritesNothingUnasked() throws IOException {
        edit();
        site.put("content/oak.md", "# Oak\n\nIt grows fast beside [[Elm]].\n");
        append("Mine.");
        type(SAVE);
        awaitText(".sheaf-conflict del", "fast");
        assertThat(find(".sheaf-conflict textarea").getDomProperty("value")).contains("fast");
        assertThat(find("[name=source]").getDomProperty("value")).endsWith("Mine.");
        assertThat(Files.readString(site.file("content/oak.md"))).contains("fast");
        assertUsable();
        doubleClick("[data-keep]");
        awaitText(".sheaf-status", "Saved.");
        assertThat(Files.readString(site.file("content/oak.md"))).endsWith("Mine.");
        assertThat(find(".sheaf-conflict").isDisplayed()).isFalse();
    }

    @Test
    void aTextThatIsMergedByHandSavesWithTheKeys() throws IOException {
        edit();
        site.put("content/oak.md", "Theirs.");
        append("Mine.");
        type(SAVE);
        awaitText(".sheaf-conflict del", "Theirs.");
        append(" Theirs.");
        type(SAVE);
        awaitText(".sheaf-status", "Saved.");
        assertThat(site.file("content/oak.md")).content().endsWith("Mine. Theirs.");
    }

    @Test
    void aMoveThatIsAskedForTwiceIsMadeOnce() {
        edit();
        find(".sheaf-more summary").click();
        find("[name=to]").clear();
        find("[name=to]").sendKeys("quercus");
        browser.run("""
                const send = fetch;
                window.moves = 0;
                window.fetch = (url, request) => {
                  if (request?.body?.includes('page.move')) window.moves++;
                  return send(url, request);
                };""");
        doubleClick("[value=move]");
        awaitText(".sheaf-status", "Moved.");
        // A save waits for all that was asked before it.
        type(SAVE);
        awaitText(".sheaf-status", "Saved.");
        assertThat(browser.run("return window.moves;")).isEqualTo(1L);
    }

    @Test
    void aTabFollowsAPageThatAnotherHasMoved() throws IOException {
        edit();
        new ApiClient(site.entrance()).call("page.move", "path", "oak.md", "to", "trees/quercus.md");
        append("Mine.");
        type(SAVE);
        awaitText(".sheaf-conflict", "oak.md has been moved to trees/quercus.md.");
        find("[data-keep]").click();
        awaitText(".sheaf-status", "Saved.");
        assertThat(site.file("content/oak.md")).doesNotExist();
        assertThat(site.file("content/trees/quercus.md"))
                .content()
                .contains("/oak/")
                .endsWith("Mine.");
    }

    @Test
    void aCompletedLinkToAListingShowsItsTitle() throws IOException {
        leave().call("page.save", "path", "trees/_index.md", "source", "# The wood");
        browser.visit(site.url("/oak/"));
        edit();
        append("[[the wood");
        awaitText(".sheaf-choices [aria-selected=true]", "The wood");
        type(Keys.ENTER);
        awaitText(".sheaf-preview a[href=\"/trees/\"]", "The wood");
    }

    @Test
    void aLinkThatNoFileCanBeNamedAfterFindsItsNewPageByTitle() throws IOException {
        leave().overwrite("oak.md", "[[.NET]]");
        browser.visit(site.url("/oak/"));
        find("a.missing").click();
        awaitText(".sheaf-preview h1", ".NET");
        type(SAVE);
        awaitText(".sheaf-status", "Saved.");
        assertThat(site.get("/oak/").body()).contains("<a href=\"/dot-net/\">.NET</a>");
    }

    @Test
    void aChangeThatWouldPublishDraftsListsThemAndAsks() throws IOException {
        leave().call("page.save", "path", "_drafts/ash.md", "source", "Ash");
        browser.visit(site.url("/_sheaf/edit?path=_drafts/ash.md"));
        awaitText(".sheaf-preview", "Ash");
        find(".sheaf-more summary").click();
        find("[name=to]").clear();
        find("[name=to]").sendKeys("ash", Keys.ENTER);
        awaitText(".sheaf-confirm[open] li", "_drafts/ash.md");
        assertUsable();
        find(".sheaf-confirm [autofocus]").click();
        awaitText(".sheaf-status", "Nothing was changed");
        assertThat(site.file("content/ash.md")).doesNotExist();

        find("[name=to]").sendKeys(Keys.ENTER);
        awaitText(".sheaf-confirm[open] li", "_drafts/ash.md");
        find("[value=publish]").click();
        awaitText(".sheaf-status", "Moved.");
        assertThat(site.file("content/ash.md")).hasContent("Ash");
    }

    @Test
    void editCanBeReachedOverAPagesError() throws IOException {
        leave().overwrite("oak.md", "---\ndate: 99/99\n---\n");
        browser.visit(site.url("/oak/"));
        follow("Edit");
        awaitText(".sheaf-problems", "99/99");
    }

    @Test
    void aMovedPageKeepsItsLinksAndItsOldAddress() {
        edit();
        find(".sheaf-more summary").click();
        find("[name=to]").clear();
        find("[name=to]").sendKeys("trees/quercus", Keys.ENTER);
        awaitText(".sheaf-status", "Moved. Links were rewritten in 1 other page.");
        assertThat(site.file("content/trees/silver-birch.md")).content().contains("[[quercus]]");
        browser.visit(site.url("/oak/"));
        browser.waitUntil("location.pathname === '/trees/quercus/'");
        browser.visit(site.url("/_sheaf/history?path=trees/quercus.md"));
        awaitText(".sheaf-history nav", "Moved from oak.md");
    }

    @Test
    void theHistoryShowsDifferencesAndRestoresADeletedPage() throws IOException {
        edit();
        append("A mistake.");
        type(SAVE);
        awaitText(".sheaf-status", "Saved.");
        find(".sheaf-more summary").click();
        find("[data-delete]").click();
        browser.driver().switchTo().alert().accept();
        awaitText("main", "There is no page at this path now.");
        find(".sheaf-history li:last-child a").click();
        awaitText(".sheaf-more ins", "A mistake.");
        assertThat(find("section > .sheaf-differences").getText())
                .contains("slowly")
                .doesNotContain("A mistake.");
        assertUsable();
        find("[data-restore]").click();
        awaitText("article", "slowly");
        assertThat(site.file("content/oak.md")).hasContent("# Oak\n\nIt grows slowly beside [[Elm]].\n");
    }
}
