package sheaf.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** Twenty clients save at once, and the server's process is killed among them. */
class EditorKillTest {
    private static final int CLIENTS = 20;
    private static final int PAGES = 7;
    private static final int KILLS = 2;
    private static final int SAVES_BEFORE_A_KILL = 40;

    /** Long enough that a write which was not atomic would show. */
    private static final String HEAD = "Some text.\n".repeat(2000);

    private record Save(String path, String line, String text) {}

    @TempDir
    Path folder;

    private final Queue<Save> acknowledged = new ConcurrentLinkedQueue<>();

    @Test
    void noAcknowledgedSaveIsLost() throws Exception {
        var site = new TestSite(folder);
        for (int page = 0; page < PAGES; page++) {
            site.content(page + ".md", HEAD);
        }
        for (int round = 0; round < KILLS; round++) {
            saveUntilKilled(round);
        }
        try (var again = new RunningSite(folder).editable().start(false)) {
            var api = new ApiClient(again.entrance());
            Set<Object> kept = new HashSet<>();
            for (int page = 0; page < PAGES; page++) {
                String path = page + ".md";
                String text = Files.readString(again.file("content/" + path));
                assertThat(text).startsWith(HEAD).endsWith("\n");
                kept.add(text);
                for (Object revision : api.each("revision", "page.history", "path", path)) {
                    kept.add(api.call("page.revision", "path", path, "revision", revision)
                            .get("source"));
                }
            }
            assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(KILLS * SAVES_BEFORE_A_KILL);
            for (Save save : acknowledged) {
                assertThat(kept.contains(save.text))
                        .as("the text that ends in %s is kept", save.line)
                        .isTrue();
                assertThat(Files.readString(again.file("content/" + save.path)).substring(HEAD.length()))
                        .contains(save.line);
            }
        }
        site.assertEqualsCleanBuild();
    }

    private void saveUntilKilled(int round) throws Exception {
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "sheaf.cli.Main",
                        "serve",
                        "--site",
                        folder.toString(),
                        "--port",
                        "0",
                        "--watch",
                        "--edit")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (var out = server.inputReader(UTF_8)) {
            String link = out.lines()
                    .filter(line -> line.startsWith("Edit at "))
                    .findFirst()
                    .orElseThrow();
            var api = new ApiClient(link.substring("Edit at ".length()));
            var enough = new CountDownLatch(SAVES_BEFORE_A_KILL);
            List<Future<?>> running = new ArrayList<>();
            for (int client = 0; client < CLIENTS; client++) {
                String path = client % PAGES + ".md";
                String name = "Round " + round + ", client " + client;
                running.add(clients.submit(() -> append(api, path, name, enough)));
            }
            assertThat(enough.await(2, TimeUnit.MINUTES)).isTrue();
            server.destroyForcibly().waitFor();
            for (Future<?> client : running) {
                client.get();
            }
        } finally {
            server.destroyForcibly();
            clients.shutdownNow();
        }
    }

    /** Adds line after line to a page that other clients are adding to, until the server is gone. */
    private void append(ApiClient api, String path, String name, CountDownLatch saves) {
        try {
            for (int number = 0; ; number++) {
                Map<?, ?> page = api.call("page.get", "path", path);
                String line = name + ", save " + number + ".\n";
                String text = page.get("source") + line;
                Map<?, ?> reply = api.reply("page.save", "path", path, "source", text, "version", page.get("version"));
                if (reply.get("error") instanceof Map<?, ?> error) {
                    assertThat(error.get("code")).as("%s", error.get("message")).isEqualTo(1L);
                } else {
                    acknowledged.add(new Save(path, line, text));
                    saves.countDown();
                }
            }
        } catch (IOException killed) {
            assertThat(saves.getCount()).as("saves still awaited at %s", killed).isZero();
        }
    }
}
