package sheaf.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.diagnostic.Position;
import sheaf.files.SitePaths;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.PublishOptions;
import sheaf.publish.Publisher;
import sheaf.publish.Targets;
import sheaf.testing.TestSite;

/**
 * Whatever is done on disk, and whatever the editor is asked and never told to confirm, no secret reaches a preview, an
 * output or a target. {@code -Dseeds=N} tries more sites.
 */
class SecrecyPropertyTest {
    private static final int STEPS = 25;
    private static final String PNG = "\u0089PNG\r\n";

    private TestSite site;
    private Random random;
    private Secrets secrets;
    private ApiClient api;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSecretGetsOut(int seed, @TempDir Path scratch) throws IOException {
        site = new TestSite(scratch.toRealPath().resolve("site"));
        random = new Random(seed);
        secrets = new Secrets(random, site);
        List<String> done = new ArrayList<>();
        try (var preview = new RunningSite(site.root()).editable().start(false)) {
            api = new ApiClient(preview.entrance());
            for (int step = 0; step < STEPS; step++) {
                if (random.nextInt(3) == 0) {
                    secrets.edit();
                    done.add("an edit on disk");
                } else {
                    done.add(askEditor());
                }
                api.call("site.build");
                assertNoSecret(site.root().resolve(".sheaf/preview/public"), done);
                if (step % 5 == 0) {
                    buildDraftsAndThenNone();
                    assertNoSecret(site.output(), done);
                }
            }
        }
        secrets.mendPages();
        Path target = scratch.toRealPath().resolve("www");
        var publisher = new Publisher(site.root(), new PublishOptions(null, false, false, false), BuildListener.SILENT);
        var destination = Targets.parse(target.toString(), site.root(), Position.of("target"));
        if (publisher.publish(destination, built -> {}, warning -> {}).isPresent()) {
            assertThat(TestSite.tree(target.resolve("search/shards")).values())
                    .noneMatch(shard -> inflated(shard).isEmpty());
        }
        assertNoSecret(target, done);
    }

    /** These go without the passphrase, since deriving a key is slow on purpose. */
    private void buildDraftsAndThenNone() {
        site.options(sheaf -> sheaf.passphrase("secrecy", "").keepGoing().drafts())
                .build();
        site.options(sheaf -> sheaf.passphrase("secrecy", "").keepGoing()).build();
        assertThat(site.has("/")).isTrue();
    }

    /** Makes one call, which may be refused, and describes it. It never types over a page's own variables. */
    private String askEditor() throws IOException {
        String path = secrets.any(secrets.pages());
        String text = secrets.read(path);
        String folder = SitePaths.parent(secrets.any(secrets.pages()));
        return switch (random.nextInt(7)) {
            case 0 -> ask("page.delete", path, "version", api.version(path));
            case 1 -> ask("page.move", path, "to", folder + secrets.newName("moved") + "." + SitePaths.extension(path));
            case 2 -> ask("page.save", folder + secrets.any(List.of("index.md", "README.md")), "source", "New");
            case 3 -> {
                List<Object> revisions = api.each("revision", "page.history", "path", path);
                yield revisions.isEmpty()
                        ? "nothing"
                        : ask("page.restore", path, "revision", secrets.any(revisions), "version", api.version(path));
            }
            case 4 -> {
                byte[] image = (PNG + Secrets.WORD + secrets.newName("")).getBytes(ISO_8859_1);
                yield ask(
                        "image.save",
                        path,
                        "name",
                        Secrets.WORD,
                        "data",
                        Base64.getEncoder().encodeToString(image));
            }
            case 5 -> {
                String withoutFiles = text.replaceAll("scan[0-9]+\\.png", "none.png");
                yield ask("page.save", path, "source", withoutFiles, "version", api.version(path));
            }
            default -> {
                String file = secrets.any(secrets.files());
                String shown = file.contains(Secrets.WORD) ? "" : "![[" + file + "]]";
                yield ask("page.save", secrets.newName("public") + ".md", "source", shown);
            }
        };
    }

    private String ask(String method, String path, Object... more) throws IOException {
        Object[] params =
                Stream.concat(Stream.of("path", path), Stream.of(more)).toArray();
        boolean refused = api.reply(method, params).containsKey("error");
        return method + List.of(params) + (refused ? " refused" : "");
    }

    private static void assertNoSecret(Path folder, List<String> done) {
        SortedMap<String, String> files = TestSite.tree(folder);
        files.entrySet()
                .removeIf(
                        file -> !(file.getKey() + file.getValue() + inflated(file.getValue())).contains(Secrets.WORD));
        assertThat(files.keySet()).as("files with the secret, after %s", done).isEmpty();
    }

    /** What a shard of the search index holds; empty for any other file. */
    private static String inflated(String bytes) {
        try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException notCompressed) {
            return "";
        }
    }
}
