package sheaf.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import sheaf.Report;
import sheaf.Sheaf;

/** A site in a scratch folder, published under {@link #MOUNT}. */
record SampleSite(Path root) {
    static final String MOUNT = "/orchard";

    /** A site that holds every kind of page, chunk, module, embed and callout. */
    static SampleSite showcase(Path root) throws IOException {
        return new SampleSite(root).copy(Path.of("src/test/resources/sites/showcase"), "");
    }

    SampleSite copy(Path folder, String to) throws IOException {
        try (var files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve(to).resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return this;
    }

    SampleSite write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    /** Replaces {@code site.ini}; the lines start in its {@code [site]} section. */
    SampleSite configure(String lines) throws IOException {
        return write("site.ini", "[site]\ntitle = Sample\n" + lines + "\n");
    }

    SampleSite build() {
        Report report = Sheaf.open(root).baseUrl("https://example.org" + MOUNT).build();
        assertThat(report.errors()).isEmpty();
        return this;
    }

    Path output() {
        return root.resolve("public");
    }

    Document page(String url) throws IOException {
        return Jsoup.parse(output().resolve(url.substring(1) + (url.endsWith("/") ? "index.html" : "")));
    }

    /** The URL of every HTML page but the redirects, without the mount. */
    List<String> urls() throws IOException {
        List<String> urls = new ArrayList<>();
        try (var files = Files.walk(output())) {
            for (Path file : files.sorted().toList()) {
                String url = "/" + output().relativize(file);
                if (url.endsWith(".html")
                        && page(url).select("meta[http-equiv]").isEmpty()) {
                    urls.add(url.replace("/index.html", "/"));
                }
            }
        }
        return urls;
    }
}
