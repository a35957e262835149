package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import sheaf.pipeline.produce.Passphrases;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.Browser;
import sheaf.testing.StaticHost;
import sheaf.testing.TestSite;

class NotebookTest {
    private static final String PASSPHRASE = "zqpass caf\u00e9";
    private static final String PICTURE =
            "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'><!--zq--></svg>";

    private final TestSite site;

    NotebookTest(@TempDir Path folder) throws IOException {
        site = new TestSite(folder.toRealPath())
                .settings("base_url = https://example.org/sub/")
                .options(sheaf -> sheaf.passphrase("home", PASSPHRASE))
                .content("open.md", "Open [[diary]]")
                .content(
                        "diary/index.md", page("zqindex [[Social Security Number]]", "title: zqdiary", "encrypt: home"))
                .content(
                        "diary/ids/ssn.md",
                        page(
                                "zqbody ![[zq map.svg]] [scan](zq.txt) [[open]]\n\n```\ncode\n```",
                                "title: Social Security Number",
                                "tags: zqtag"))
                .content("diary/ids/zq.txt", "zq")
                .content("zq map.svg", PICTURE);
    }

    @Test
    void rebuildsAreIncrementalAndReproducible() {
        site.write(
                "templates/page.html",
                "{% cache %}{% for p in site.pages %}${p.backlinks}{% endfor %}{% endcache %}${page.html}");
        var options =
                new BuildOptions(null, null, TestSite.NOW, Set.of(), Passphrases.ENVIRONMENT.with("home", PASSPHRASE));
        try (var builder = new Builder(site.root(), options, BuildListener.SILENT)) {
            assertThat(builder.build().problems()).isEmpty();
            assertThat(builder.build().rendered()).isZero();

            SortedMap<String, String> before = sealed();
            site.content(
                    "diary/ids/ssn.md",
                    page("zqbody ![[zq map.svg]] [scan](zq.txt) [[open]]", "title: Social Security Number"));
            builder.build();
            Set<String> texts = new HashSet<>(before.values());
            texts.addAll(sealed().values());
            assertThat(texts).hasSizeGreaterThan(before.size());
            assertThat(texts.stream().map(text -> text.substring(0, 13)))
                    .doesNotHaveDuplicates()
                    .allMatch(head -> head.charAt(0) == 1);

            site.write(
                    "templates/page.html",
                    "{% cache %}{% for p in site.pages %}${p.backlinks}{% endfor %}{% endcache %}.");
            builder.build();
        }
        SortedMap<String, String> incremental = TestSite.tree(site.output());
        site.delete("public").delete(".sheaf").built();
        assertThat(TestSite.tree(site.output())).isEqualTo(incremental);
        assertThat(site.filesHolding("zq")).isEmpty();
        assertThat(site.filesHolding("Social")).isEmpty();
        assertThat(TestSite.tree(site.root().resolve(".sheaf")).values()).noneMatch(file -> file.contains("zqpass"));

        SortedMap<String, String> old = sealed();
        site.options(sheaf -> sheaf.passphrase("home", "another")).built();
        assertThat(sealed().values()).hasSize(old.size()).doesNotContainAnyElementsOf(old.values());
    }

    @Test
    void aBrowserOpensItWithTheRightPassphraseOnly() throws IOException {
        try (var browser = Browser.start();
                var host = new StaticHost(site.built().output(), "/sub")) {
            browser.visit(host.url("/diary/"));
            enter(browser, "wrong");
            browser.waitUntil("document.querySelector('.unlock [role=status]').textContent.includes('is wrong')");
            assertThat(browser.accessibilityViolations()).isEmpty();

            enter(browser, "zqpass cafe\u0301");
            browser.waitUntil("document.title.startsWith('zqdiary') && document.querySelector('[data-filter]')");
            browser.driver().findElement(By.cssSelector("[data-filter]")).click();
            browser.driver().switchTo().activeElement().sendKeys("ssn");
            assertThat(browser.run("return [...document.querySelectorAll('.notebook mark')].map(m => m.textContent)"))
                    .isEqualTo(List.of("S", "S", "N"));
            assertThat(browser.accessibilityViolations()).isEmpty();

            browser.driver().switchTo().activeElement().sendKeys(Keys.ENTER);
            browser.waitUntil("document.querySelector('article img').naturalWidth === 7");
            browser.waitUntil("document.querySelector('.code button') && document.querySelector('[data-sealed]')");
            browser.driver().findElement(By.partialLinkText("zqtag")).click();
            browser.waitUntil("document.querySelectorAll('.notebook dialog[open] li').length === 1");

            browser.visit(host.url("/diary/ids/"));
            browser.waitUntil("document.body.textContent.includes('Social') && document.querySelector('[data-lock]')");
            browser.driver().findElement(By.cssSelector("[data-lock]")).click();
            browser.waitUntil("document.querySelector('.unlock:not([hidden])') && !sessionStorage.length");
            assertThat(host.requests()).noneMatch(request -> request.contains("zq"));
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void enter(Browser browser, String passphrase) {
        browser.waitUntil("document.activeElement.type === 'password'");
        browser.run(
                "document.activeElement.value = arguments[0]; document.activeElement.form.requestSubmit();",
                passphrase);
    }

    private SortedMap<String, String> sealed() {
        SortedMap<String, String> files = TestSite.tree(site.output());
        files.keySet().removeIf(path -> !path.startsWith("sealed/") || !path.endsWith(".bin"));
        return files;
    }
}
