package sheaf.testing;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium, which can reach nothing but this machine. It takes a second to start, so a test class should
 * share one.
 */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Path AXE = nodeModules().resolve("axe-core/axe.min.js");

    /** Held here because the JDK forgets the level of a logger that nothing refers to. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Starts the Chromium on PATH, or skips the test if there is none. */
    public static Browser start() {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        // Given both programs, Selenium never runs its manager, which would download them and report on it.
        var options = new ChromeOptions()
                .setBinary(Programs.find("chromium", "chromium", "chromium-browser")
                        .toFile());
        var service = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        Programs.find("chromium-driver", "chromedriver").toFile())
                .withTimeout(PATIENCE)
                .build();
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                "--window-size=1280,900");
        if (new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setScriptTimeout(PATIENCE).setPageLoadTimeout(PATIENCE);
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        return new Browser(new ChromeDriver(service, options));
    }

    /** Selenium's own interface, for clicks, keys and tabs. */
    public ChromeDriver driver() {
        return driver;
    }

    /** Loads a page in the current tab. */
    public void visit(String url) {
        driver.get(url);
    }

    /**
     * Runs the body of an async function in the page, which sees the values given as {@code arguments}.
     *
     * @return what it returns, as null, Boolean, Long, Double, String, List or Map
     */
    public @Nullable Object run(String body, Object... arguments) {
        return driver.executeScript("return (async () => {" + body + "\n})();", arguments);
    }

    /** Waits for a JavaScript expression to be truthy, through any reloads of the page. */
    public void waitUntil(String expression) {
        Eventually.holds(expression, () -> {
            try {
                return Boolean.TRUE.equals(run("return Boolean(" + expression + ");"));
            } catch (WebDriverException betweenPages) {
                return false;
            }
        });
    }

    /** Lays pages out for a screen of this size, in CSS pixels. */
    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Sets one media feature, such as {@code prefers-color-scheme}, and resets the others. */
    public void emulate(String feature, String value) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia", Map.of("features", List.of(Map.of("name", feature, "value", value))));
    }

    /** Uncaught exceptions, failed requests and logged errors since the last call. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What axe-core finds wrong with the page, as one line for each rule and element. */
    public List<String> accessibilityViolations() throws IOException {
        if (!Files.exists(AXE)) {
            throw Programs.lacking("axe-core is not installed: run npm ci --prefix generator");
        }
        driver.executeScript(Files.readString(AXE));
        var lines = (List<?>) Objects.requireNonNull(run("""
                const {violations} = await axe.run();
                return violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}: ${node.failureSummary}`));
                """));
        return lines.stream().map(String::valueOf).toList();
    }

    /** Saves what the window shows as a PNG file. */
    public void screenshot(Path file) throws IOException {
        Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** Like Node, looks in the parent folder if this one has no packages. */
    private static Path nodeModules() {
        Path own = Path.of("node_modules");
        return Files.isDirectory(own) ? own : Path.of("..").resolve(own);
    }
}
