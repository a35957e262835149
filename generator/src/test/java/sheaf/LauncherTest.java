package sheaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

/** Runs the launcher in a tiny project, with scripts in the places of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            case $* in
              *-version) echo "    java.specification.version = ${VERSION:-17}" >&2 ;;
              *DumpLoadedClassList*) exit 1 ;;
              *) printf '%s\\n' "$LC_ALL" "$@" ;;
            esac
            """;
    private static final String MAVEN = """
            #!/bin/sh
            echo "Maven ran"
            [ -z "${BROKEN:-}" ] && mkdir -p generator/target/quick && touch generator/target/quick/sheaf.jar
            """;

    private record Outcome(int status, List<String> out, String err) {}

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void makeProject() throws IOException {
        project = folder.resolve("a project");
        write(project.resolve("sheaf"), Files.readString(Path.of("../sheaf")));
        write(project.resolve("generator/src/main/launch.sh"), Files.readString(Path.of("src/main/launch.sh")));
        for (String name :
                List.of("pom.xml", "generator/pom.xml", "generator/src/main/A.java", "themes/default/a.css")) {
            write(project.resolve(name), name);
        }
        write(folder.resolve("bin/java"), JAVA);
        write(folder.resolve("bin/mvn"), MAVEN);
        Files.createSymbolicLink(folder.resolve("bin/sheaf"), Path.of("../a project/sheaf"));
    }

    @Test
    void runsThroughALinkEvenIfTrainingFails() throws Exception {
        Outcome first = launch(Map.of("LC_ALL", "C"));

        assertThat(first.status()).isZero();
        assertThat(first.err()).contains("Maven ran", "start more slowly");
        assertThat(first.out().get(0)).endsWith(".UTF-8");
        assertThat(first.out())
                .endsWith("new", "Two words")
                .noneMatch(line -> line.contains("Maven") || line.contains(".jsa"));
        assertThat(launch(Map.of())).isEqualTo(new Outcome(0, first.out(), ""));
    }

    @Test
    void buildsFromNothingWhenASourceChangesOrGoes() throws Exception {
        launch(Map.of());
        write(project.resolve("themes/default/a.css"), "changed");
        assertThat(launch(Map.of()).err()).contains("Maven ran");

        Path stale = write(project.resolve("generator/target/quick/classes/A.class"), "");
        Files.delete(project.resolve("generator/src/main/A.java"));
        assertThat(launch(Map.of()).err()).contains("Maven ran");
        assertThat(stale).doesNotExist();
    }

    @Test
    void aNewTimeAloneBuildsNothing() throws Exception {
        launch(Map.of());
        Files.setLastModifiedTime(project.resolve("pom.xml"), FileTime.from(Instant.parse("2200-01-01T00:00:00Z")));
        assertThat(launch(Map.of()).err()).isEmpty();
    }

    @Test
    void buildsOnceWhenSeveralStartTogether() throws Exception {
        List<Outcome> outcomes = new ArrayList<>();
        for (Process process : List.of(start(Map.of()), start(Map.of()), start(Map.of()))) {
            outcomes.add(finish(process));
        }
        assertThat(outcomes)
                .allMatch(outcome -> outcome.status() == 0)
                .filteredOn(outcome -> outcome.err().contains("Maven ran"))
                .hasSize(1);
    }

    @Test
    void recoversFromAFailedBuildAndFromAKilledOnesLock() throws Exception {
        Process failed = start(Map.of("BROKEN", "yes"));
        assertThat(finish(failed).status()).isEqualTo(1);
        Files.createSymbolicLink(project.resolve("generator/target/quick.lock"), Path.of(Long.toString(failed.pid())));

        assertThat(launch(Map.of()).status()).isZero();
    }

    @Test
    void leavesTheHeapAndTheCollectorToAUserWhoChoseThem() throws Exception {
        assertThat(launch(Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m -XX:+UseG1GC")).out())
                .noneMatch(flag -> flag.contains("Size=") || flag.startsWith("-Xm") || flag.endsWith("GC"));
    }

    @Test
    void theHeapGrowsWithWhatABuildKeeps() throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xms32m", "-Xmx512m"));
        launch(Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m")).out().stream()
                .filter(flag -> flag.startsWith("-XX:"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Hoarder.class.getName()));

        assertThat(finish(new ProcessBuilder(command).start())).isEqualTo(new Outcome(0, List.of("100000"), ""));
    }

    @Test
    void saysWhatIsWrongWithJava() throws Exception {
        assertThat(launch(Map.of("VERSION", "1.8")).err()).contains("is Java 1.8", "17 or later");
        assertThat(launch(Map.of("JAVA_HOME", project.toString())).err()).contains("holds no bin/java");
    }

    @Test
    void theArchivesLauncherTrainsOnceForEachProgramInTheUsersCache() throws Exception {
        Path installed = unpack();
        Map<String, String> home = Map.of("HOME", folder.resolve("a home").toString());

        assertThat(launch(home).err()).contains("preparing a fast start");
        Outcome second = launch(home);
        assertThat(second.err()).isEmpty();
        assertThat(second.out()).endsWith("new", "Two words").anyMatch(line -> line.contains("a home/.cache/sheaf/"));

        write(installed.resolve("libexec/sheaf.jar"), "upgraded");
        assertThat(launch(home).err()).contains("preparing a fast start");
        assertThat(TestSite.tree(installed)).hasSize(3);
    }

    @Test
    void theArchivesLauncherRunsWithNoCache() throws Exception {
        unpack();
        for (Map<String, String> variables : List.of(
                Map.<String, String>of(),
                Map.of("HOME", project.resolve("sheaf").toString()),
                Map.of("HOME", folder.toString(), "SHEAF_CACHE", ""))) {
            Outcome outcome = launch(variables);
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.out()).endsWith("Two words").noneMatch(line -> line.contains("sheaf.cache"));
        }
    }

    @Test
    void theLauncherForWindowsHasTheSameTuning() throws IOException {
        List<String> tuning = Files.readAllLines(Path.of("src/main/launch.sh")).stream()
                .filter(line -> line.contains("flags=") && !line.contains("HugePages") && !line.contains("terminal"))
                .flatMap(line -> Pattern.compile("(?<=[ '])-[XD-][^ '\"*]+(?=[ '\"])")
                        .matcher(line)
                        .results())
                .map(MatchResult::group)
                .toList();

        assertThat(tuning).isNotEmpty();
        assertThat(Files.readString(Path.of("src/archive/bin/sheaf.cmd"))).contains(tuning);
    }

    /** Lays out the archive, and links its launcher onto the path in place of the clone's. */
    private Path unpack() throws IOException {
        Path installed = folder.resolve("sheaf 1");
        write(installed.resolve("libexec/launch.sh"), Files.readString(Path.of("src/main/launch.sh")));
        write(installed.resolve("libexec/sheaf.jar"), "program");
        Path launcher = write(installed.resolve("bin/sheaf"), Files.readString(Path.of("src/archive/bin/sheaf")));
        Files.delete(folder.resolve("bin/sheaf"));
        Files.createSymbolicLink(folder.resolve("bin/sheaf"), launcher);
        return installed;
    }

    private Outcome launch(Map<String, String> variables) throws Exception {
        return finish(start(variables));
    }

    private Process start(Map<String, String> variables) throws IOException {
        var command = new ProcessBuilder("sh", "bin/sheaf", "new", "Two words").directory(folder.toFile());
        command.environment().clear();
        command.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        command.environment().putAll(variables);
        return command.start();
    }

    private static Outcome finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out.lines().toList(), err);
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
