package sheaf.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.testing.TestSite;

/** Runs the shell lines of the manual's recipes, with {@code hosts.sh} in the place of the hosts' tools. */
@DisabledOnOs(OS.WINDOWS)
class RecipesTest {
    private static final String FROM_A_BRANCH = "GitHub Pages from a branch";
    private static final Pattern SHELL = Pattern.compile("(?s)```sh\n(.*?)```|- run: ([^\n]*)");
    private static final Pattern ARTIFACT = Pattern.compile("upload-pages-artifact@.*\n.*with:\n *path: (.*)");

    /** Like the launcher, it gives Java a UTF-8 locale whatever the shell's is. */
    private static final String SHEAF =
            "LC_ALL=C.UTF-8 exec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC sheaf.cli.Main \"$@\"";

    private Path scratch;
    private Path live;
    private TestSite site;

    @BeforeEach
    void makeSiteAndTools(@TempDir Path folder) throws IOException {
        scratch = folder.toRealPath();
        live = scratch.resolve("live");
        site = new TestSite(scratch.resolve("my site"))
                .settings("[search]\nenabled = no")
                .showing("${page.text}")
                .content("changed.md", "One")
                .content("same-size.md", "Old")
                .content("deleted.md", "Gone")
                .content("café.md", "Tea")
                .write("static/.well-known/same-size.txt", "old");
        install("sheaf", SHEAF);
        for (String tool : List.of("npx", "aws", "upload-pages-artifact")) {
            install(tool, Files.readString(Path.of("src/test/resources/sheaf/publish/hosts.sh")));
        }
    }

    @Test
    void everyHostHasARecipe() throws IOException {
        assertThat(hosts()).contains("GitHub Pages", FROM_A_BRANCH, "Netlify", "Cloudflare Pages", "S3");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void eachRunLeavesTheHostWithTheSiteAndNothingElse(String host) throws Exception {
        if (host.equals(FROM_A_BRANCH)) {
            assertSucceeds("git init --bare ../remote.git && git init && git remote add origin ../remote.git", "C");
        }
        assertDeploys(host, "C.UTF-8");

        site.content("changed.md", "One, and more")
                .content("same-size.md", "New")
                .content("café.md", "Tee")
                .content("naïve.md", "Added")
                .delete("content/deleted.md")
                .write("static/.well-known/same-size.txt", "new");
        // After a rollback from a restored cache, the host's files are newer than those that must replace them.
        for (String path : TestSite.tree(live).keySet()) {
            Files.setLastModifiedTime(
                    live.resolve(path), FileTime.from(Instant.now().plus(Duration.ofDays(1))));
        }
        assertDeploys(host, "C");

        assertThat(TestSite.tree(live))
                .containsEntry("same-size/index.html", "New")
                .containsEntry("café/index.html", "Tee")
                .containsKey("naïve/index.html")
                .doesNotContainKey("deleted/index.html");
    }

    @ParameterizedTest
    @MethodSource("hosts")
    void aBuildThatFailsUploadsNothing(String host) throws Exception {
        install("sheaf", "exit 1");

        assertThat(run(recipes().get(host), "C")).isNotZero();
        assertThat(live).doesNotExist();
    }

    static Set<String> hosts() throws IOException {
        return recipes().keySet();
    }

    /** The shell lines under each heading that has any. GitHub's step that uploads becomes one more line. */
    private static Map<String, String> recipes() throws IOException {
        Map<String, String> recipes = new LinkedHashMap<>();
        for (String section : Files.readString(Path.of("../docs/publishing.md")).split("\n#+ ", -1)) {
            String script = SHELL.matcher(section)
                    .results()
                    .map(lines -> lines.group(1) != null ? lines.group(1) : lines.group(2))
                    .collect(Collectors.joining("\n"));
            Matcher artifact = ARTIFACT.matcher(section);
            if (artifact.find()) {
                script += " && upload-pages-artifact "
                        + artifact.group(1).replace("${{ runner.temp }}", "\"$RUNNER_TEMP\"");
            }
            if (!script.isEmpty()) {
                recipes.put(section.substring(0, section.indexOf('\n')), script);
            }
        }
        return recipes;
    }

    private void assertDeploys(String host, String locale) throws Exception {
        assertSucceeds(recipes().get(host), locale);
        if (host.equals(FROM_A_BRANCH)) {
            TestSite.deleteTree(live);
            assertSucceeds(
                    "git clone -b gh-pages ../remote.git ../live && rm -rf ../live/.git ../live/.nojekyll", locale);
        }
        SortedMap<String, String> built = TestSite.tree(site.output());
        built.remove(".sheaf-files");
        assertThat(TestSite.tree(live)).isEqualTo(built);
    }

    private void assertSucceeds(String script, String locale) throws Exception {
        int status = run(script, locale);
        assertThat(status).as(Files.readString(scratch.resolve("log"))).isZero();
    }

    private int run(String script, String locale) throws Exception {
        var shell = new ProcessBuilder("sh", "-c", script)
                .directory(site.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile());
        String temporary = Files.createTempDirectory(scratch, "job").toString();
        shell.environment()
                .putAll(Map.of(
                        "PATH",
                        scratch.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "GIT_CONFIG_GLOBAL",
                        "/dev/null",
                        "LC_ALL",
                        locale,
                        "LIVE",
                        live.toString(),
                        "TMPDIR",
                        temporary,
                        "RUNNER_TEMP",
                        temporary));
        return shell.start().waitFor();
    }

    private void install(String name, String script) throws IOException {
        Path tool = Files.createDirectories(scratch.resolve("bin")).resolve(name);
        Files.writeString(tool, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwx------"));
    }
}
