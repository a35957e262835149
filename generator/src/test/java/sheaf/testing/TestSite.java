package sheaf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import sheaf.Report;
import sheaf.Sheaf;
import sheaf.files.SitePaths;
import sheaf.site.Urls;

/** A site in a scratch folder, built through the public API at a fixed time. */
public final class TestSite {
    public static final Instant NOW = Instant.parse("2025-06-01T12:00:00Z");

    private final Path root;
    private UnaryOperator<Sheaf> options = sheaf -> sheaf;
    private Instant now = NOW;

    /** Starts with a {@code site.ini} and nothing else. */
    public TestSite(Path root) {
        this.root = root;
        settings("");
    }

    /** A page with front matter, given as {@code key: value} lines. */
    public static String page(String body, String... variables) {
        return "---\n" + String.join("\n", variables) + "\n---\n" + body + "\n";
    }

    /** Every file under a folder, as text that keeps each byte. */
    public static SortedMap<String, String> tree(Path folder) {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(
                        SitePaths.shown(folder, file),
                        new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    public static void deleteTree(Path path) {
        try (Stream<Path> paths = Files.exists(path, NOFOLLOW_LINKS) ? Files.walk(path) : Stream.empty()) {
            for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path root() {
        return root;
    }

    public Path output() {
        return root.resolve("public");
    }

    /** Replaces {@code site.ini} with one that ends in these lines, which start out under {@code [site]}. */
    public TestSite settings(String lines) {
        return write(
                "site.ini",
                "[site]\ntitle = Test\n" + (lines.contains("base_url") ? "" : "base_url = https://example.org/\n")
                        + lines + "\n");
    }

    /** Sets the options of all later builds. */
    public TestSite options(UnaryOperator<Sheaf> newOptions) {
        options = newOptions;
        return this;
    }

    public TestSite at(Instant time) {
        now = time;
        return this;
    }

    public TestSite write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    public TestSite write(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Writes under {@code content/}. */
    public TestSite content(String path, String text) {
        return write("content/" + path, text);
    }

    /** Makes pages and posts show only this template. */
    public TestSite showing(String template) {
        return write("templates/page.html", template).write("templates/post.html", template);
    }

    public TestSite delete(String path) {
        deleteTree(root.resolve(path));
        return this;
    }

    public Report build() {
        return options.apply(Sheaf.open(root)).clock(now).build();
    }

    /** Builds, which must succeed. */
    public TestSite built() {
        assertThat(build().errors()).isEmpty();
        return this;
    }

    /** Builds, and gives each warning and error as {@code path:line: text hint}. */
    public List<String> messages() {
        Report report = build();
        return Stream.concat(report.warnings().stream(), report.errors().stream())
                .map(message -> message.path() + ":" + message.line() + ": " + message.text() + " " + message.hint())
                .toList();
    }

    public boolean has(String url) {
        return Files.isRegularFile(output().resolve(Urls.file(url)));
    }

    public String read(String url) {
        try {
            return Files.readString(output().resolve(Urls.file(url)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public org.jsoup.nodes.Document html(String url) {
        return Jsoup.parse(read(url));
    }

    public List<String> links(String url) {
        return html(url).select("a[href]").eachAttr("href");
    }

    /** The output files whose names or bytes hold an ASCII word. */
    public List<String> filesHolding(String word) {
        return tree(output()).entrySet().stream()
                .filter(file -> file.getKey().contains(word) || file.getValue().contains(word))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Builds, and compares the result with that of the same sources in a new folder. */
    public Report assertEqualsCleanBuild() {
        Report report = build();
        Path scratch;
        try {
            scratch = Files.createTempDirectory("sheaf-clean");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            var clean = new TestSite(scratch).options(options).at(now).delete("site.ini");
            copySourcesTo(scratch);
            Report expected = clean.build();
            assertThat(report.errors()).isEqualTo(expected.errors());
            assertThat(report.warnings()).isEqualTo(expected.warnings());
            if (Files.exists(clean.output())) {
                assertSameFiles(output(), clean.output());
            }
        } finally {
            deleteTree(scratch);
        }
        return report;
    }

    /** Empty folders too, since a mount or the content may be one. */
    private void copySourcesTo(Path copy) {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path source : all.toList()) {
                Path path = root.relativize(source);
                if (!source.equals(root) && !path.startsWith("public") && !path.startsWith(".sheaf")) {
                    Files.copy(source, copy.resolve(path));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void assertSameFiles(Path actual, Path expected) {
        SortedMap<String, String> got = tree(actual);
        SortedMap<String, String> wanted = tree(expected);
        assertThat(got.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach((path, bytes) -> assertThat(got.get(path)).as(path).isEqualTo(bytes));
    }
}
