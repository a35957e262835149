package sheaf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;

/** Runs palette.js against a stand-in for search.js, whose answers come when the test says so. */
class PaletteScriptTest {
    private static final String PAGE = """
            <!doctype html><html lang=en><link rel=icon href=data:,><title>Test</title>
            <main data-sync-url><h1>Search</h1><input type=search aria-label=Search>
            <p role=status data-status data-none=None data-count="Found {n}" data-failed=Failed></p><ul data-results></ul></main>
            """;

    private static final String SEARCH = """
            window.asked = {};
            export const search = query => query ? new Promise((give, fail) => asked[query] = {give, fail}) : Promise.resolve([]);
            window.answer = (query, ...names) =>
                asked[query].give(names.map(name => ({url: '#' + name, titleHtml: name, excerptHtml: ''})));
            """;

    @TempDir
    static Path site;

    private static Browser browser;
    private static StaticHost host;

    @BeforeAll
    static void publish() throws IOException {
        browser = Browser.start();
        new Pages().index().publish(site);
        Files.writeString(site.resolve("search/search.js"), SEARCH);
        Files.writeString(site.resolve("index.html"), PAGE);
        host = new StaticHost(site);
    }

    @BeforeEach
    void open() {
        browser.visit(host.url("/?q=oak"));
        browser.run("""
                (await import('./search/palette.js')).attach(document.querySelector('main'));
                window.field = document.querySelector('input');
                window.type = text => { field.value = text; field.dispatchEvent(new InputEvent('input')); };
                window.press = (key, more) => field.dispatchEvent(new KeyboardEvent('keydown', {key, ...more}));
                """);
    }

    @AfterAll
    static void stop() {
        if (host != null) {
            host.close();
            browser.close();
        }
    }

    private static Object textOf(String selector) {
        return browser.run("return document.querySelector(arguments[0]).textContent.trim();", selector);
    }

    @Test
    void arrowsChooseAndEnterOpens() throws IOException {
        browser.run("answer('oak', 'one', 'two', 'three');");
        browser.run("press('ArrowUp'); press('ArrowUp'); press('Enter');");

        assertThat(textOf("[data-status]")).isEqualTo("Found 3");
        assertThat(textOf("[aria-selected=true]")).isEqualTo("two");
        assertThat(browser.run("return location.hash;")).isEqualTo("#two");
        assertThat(browser.accessibilityViolations()).isEmpty();
    }

    @Test
    void aSlowAnswerToAnEarlierQueryIsDropped() {
        browser.run("type('elm');");
        browser.waitUntil("asked.elm");
        browser.run("answer('elm', 'new');");
        browser.run("answer('oak', 'old');");

        assertThat(textOf("[data-results]")).isEqualTo("new");
        assertThat(browser.run("return location.search;")).isEqualTo("?q=elm");
    }

    @Test
    void enterWaitsForWhatWasJustTyped() {
        browser.run("answer('oak', 'old');");
        browser.run("type('elm'); press('Enter');");
        browser.run("answer('elm', 'new');");

        assertThat(browser.run("return location.hash;")).isEqualTo("#new");
    }

    @Test
    void keysThatBelongToAnInputMethodAreLeftToIt() {
        browser.run("answer('oak', 'one', 'two');");
        browser.run("press('ArrowDown', {isComposing: true}); press('Enter', {keyCode: 229});");

        assertThat(textOf("[aria-selected=true]")).isEqualTo("one");
        assertThat(browser.run("return location.hash;")).isEqualTo("");
    }

    @Test
    void aFailureIsSaid() {
        browser.run("asked.oak.fail(new Error('offline'));");

        assertThat(textOf("[data-status]")).isEqualTo("Failed");
    }
}
