package sheaf.publish;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.diagnostic.SiteException;
import sheaf.testing.TestSite;

class BranchTargetTest extends TargetContract {
    private static final Map<String, String> PLAIN = Map.of(
            "GIT_CONFIG_GLOBAL", "/dev/null",
            "GIT_AUTHOR_NAME", "t",
            "GIT_AUTHOR_EMAIL", "t@example.org",
            "GIT_COMMITTER_NAME", "t",
            "GIT_COMMITTER_EMAIL", "t@example.org");

    private Path remote;

    @Override
    void setUp() throws IOException {
        remote = scratch.resolve("remote.git");
        git(scratch, "init", "--bare", "remote.git");
    }

    @Override
    String target() {
        return "git+" + remote.toUri() + "#pages";
    }

    @Override
    SortedMap<String, String> published() throws IOException {
        SortedMap<String, String> files = TestSite.tree(checkOut());
        files.keySet().removeIf(path -> path.startsWith(".git/") || path.equals(".nojekyll"));
        return files;
    }

    @Override
    void plant(String path, String text) throws IOException {
        Path clone = checkOut();
        Files.createDirectories(clone.resolve(path).getParent());
        Files.writeString(clone.resolve(path), text);
        git(clone, "add", "-A");
        git(clone, "commit", "-m", "By hand");
        git(clone, "push", remote.toString(), "HEAD:refs/heads/pages");
    }

    @Test
    void addsNoJekyllKeepsTheDomainAndCommitsOnlyChanges() throws IOException {
        plant("index.html", "old site");
        site.write("static/CNAME", "example.org");
        publish();
        site.delete("static/CNAME");

        assertThat(publish()).isEmpty();
        assertThat(git(remote, "ls-tree", "--name-only", "pages").lines())
                .contains(".nojekyll", "CNAME")
                .noneMatch(name -> name.startsWith(".sheaf"));
        assertThat(git(remote, "rev-list", "--count", "pages")).isEqualTo("2\n");
    }

    @Test
    void usesTheSitesRemoteAndLeavesItsRepositoryAlone() throws IOException {
        commitSources();
        git(site.root(), "config", "user.name", "Local Name");
        git(site.root(), "config", "user.email", "local@example.org");
        site.content("a.md", "Not committed");
        SortedMap<String, String> before = TestSite.tree(site.root().resolve(".git"));

        publishTo("git+origin");

        assertThat(git(remote, "show", "gh-pages:a/index.html")).isEqualTo("Not committed");
        assertThat(git(remote, "log", "--format=%an", "gh-pages"))
                .startsWith(requireNonNullElse(System.getenv("GIT_AUTHOR_NAME"), "Local Name"));
        assertThat(TestSite.tree(site.root().resolve(".git"))).isEqualTo(before);
    }

    @Test
    void refusesTheBranchOfTheSources() throws IOException {
        site.delete("site.ini");
        commitSources();
        git(site.root(), "push", "origin", "HEAD:refs/heads/main");
        assertThatThrownBy(() -> publishTo("git+origin#main")).hasMessageContaining("holds a site's sources");

        plant("www/site.ini", "");
        assertThatThrownBy(this::publish).hasMessageContaining("holds a site's sources");
    }

    @Test
    void refusesToDropAnothersFileForAFolder() throws IOException {
        plant("a", "mine");
        assertThatThrownBy(this::publish).hasMessageContaining("Sheaf did not send a,");
    }

    @Test
    void recoversFromWhatAKilledRunLeft() throws IOException {
        publish();
        try (Stream<Path> copies = Files.list(site.root().resolve(".sheaf/publish"))) {
            Files.writeString(copies.findFirst().orElseThrow().resolve("shallow.lock"), "");
        }
        site.content("a.md", "New");

        assertThat(publish()).contains("UPDATE a/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            git+--upload-pack=x#pages   | start with a dash
            git+../remote.git#--all     | start with a dash
            git+#pages                  | does not name a remote
            git+../remote.git#a:b       | does not allow this name
            git+../remote.git#a*        | does not allow this name
            git+nowhere#pages           | no such remote
            git+file://me:zq@/nowhere#a | git ls-remote failed
            """)
    void refusesWhatIsNoBranch(String target, String words) throws IOException {
        assertThatThrownBy(() -> publishTo(target))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        fault -> assertThat(fault.diagnostic().toString())
                                .contains(words)
                                .doesNotContain("zq"));
        assertThat(git(remote, "for-each-ref")).isEmpty();
    }

    private void commitSources() throws IOException {
        git(site.root(), "init");
        git(site.root(), "add", "-A");
        git(site.root(), "commit", "-m", "Sources");
        git(site.root(), "remote", "add", "origin", "../remote.git");
    }

    private Path checkOut() throws IOException {
        Path clone = Files.createTempDirectory(scratch, "clone");
        git(clone, "init");
        new Git(clone, PLAIN).ask("pull", remote.toString(), "pages");
        return clone;
    }

    private static String git(Path folder, String... arguments) throws IOException {
        return new Git(folder, PLAIN).run(arguments);
    }
}
