package sheaf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    @Test
    void runsAModuleFromAMountedFolder(@TempDir Path folder) throws IOException {
        String page = "<!doctype html><link rel=icon href=data:,><title>Sums</title>";
        String module = "export const twice = n => 2 * n;";
        Files.writeString(folder.resolve("index.html"), page);
        Files.writeString(folder.resolve("sums.js"), module);

        try (var host = new StaticHost(folder, "/notes");
                var browser = Browser.start()) {
            browser.visit(host.url("/"));

            assertThat(browser.run("return (await import('./sums.js')).twice(arguments[0]);", 21))
                    .isEqualTo(42L);
            assertThat(host.requests()).containsExactly("/notes/", "/notes/sums.js");
            assertThat(host.bytesServed()).isEqualTo(page.length() + module.length());
            assertThat(browser.errors()).isEmpty();
            assertThat(browser.accessibilityViolations()).anyMatch(line -> line.startsWith("html-has-lang"));
        }
    }
}
