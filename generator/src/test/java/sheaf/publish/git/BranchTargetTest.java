package sheaf.publish.git;

import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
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
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.TargetContract;
import sheaf.publish.Targets;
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
    protected void setUp() throws IOException {
        remote = scratch.resolve("remote.git");
        git(scratch, "init", "--bare", "remote.git");
    }

    @Override
    protected String target() {
        return "git+" + remote.toUri() + "#pages";
    }

    @Override
    protected SortedMap<String, String> published() throws IOException {
        SortedMap<String, String> files = TestSite.tree(checkOut());
        files.keySet().removeIf(path -> path.startsWith(".git/") || path.equals(".nojekyll"));
        return files;
    }

    @Override
    protected void plant(String path, String text) throws IOException {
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

    @ParameterizedTest
    @ValueSource(strings = {"ahead", "diverged", "renamed", "without a repository"})
    void refusesTheBranchOfTheSourcesWhenItHasCommitsThatWeLack(String how) throws IOException {
        site.delete("site.ini");
        commitSources();
        git(site.root(), "push", "origin", "HEAD:refs/heads/pages");
        plant("other.txt", "From another clone");
        switch (how) {
            case "diverged" -> git(site.root(), "commit", "--allow-empty", "-m", "Here");
            case "renamed" -> site.delete("content").content("c.md", "Three");
            case "without a repository" -> site.delete(".git");
            default -> {}
        }
        String before = git(remote, "rev-parse", "pages");

        assertThatThrownBy(this::publish).hasMessageContaining("holds a site's sources");
        assertThat(git(remote, "rev-parse", "pages")).isEqualTo(before);
    }

    @Test
    void refusesABranchThatGotSourcesAfterAPublication() throws IOException {
        publish();
        plant("content/a.md", "One");

        assertThatThrownBy(this::publish).hasMessageContaining("sources, such as content/a.md");
    }

    @Test
    void takesABranchThatWasForkedFromTheSourcesAndEmptied() throws IOException {
        site.write("README.md", "About");
        commitSources();
        git(site.root(), "push", "origin", "HEAD:refs/heads/pages");
        Path clone = checkOut();
        git(clone, "rm", "-r", "content", "site.ini");
        git(clone, "commit", "-m", "Empty");
        git(clone, "push", remote.toString(), "HEAD:refs/heads/pages");
        plant("index.html", "Old site");

        assertThat(publish()).contains("ADD a/index.html");
    }

    @Test
    void refusesWhenTheSitesHistoryCannotBeRead() throws IOException {
        commitSources();
        plant("old.txt", "Old");
        String head = git(site.root(), "rev-parse", "HEAD").strip();
        site.delete(".git/objects/" + head.substring(0, 2) + "/" + head.substring(2));

        assertThatThrownBy(this::publish).hasMessageContaining("git rev-list failed");
    }

    @Test
    void passesOnWhatGitSaysOfAnotherUsersRepository() throws IOException {
        commitSources();

        assertThatThrownBy(
                        () -> publishWith(Map.of("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1", "GIT_CONFIG_NOSYSTEM", "1")))
                .isInstanceOfSatisfying(
                        Git.Failure.class, failure -> assertThat(failure.said()).contains("safe.directory"));
    }

    @Test
    void takesTheIdentityThatAGlobalIncludeGivesTheSite() throws IOException {
        commitSources();
        Files.writeString(scratch.resolve("work.ini"), "[user]\nemail = work@example.org\n");
        Path global = Files.writeString(scratch.resolve("global.ini"), """
                [user]
                name = t
                email = home@example.org
                [http]
                extraHeader = X-Once: yes
                [includeIf "gitdir:site/.git"]
                path = work.ini
                """);
        var repository = SiteRepository.around(new Git(site.root(), Map.of("GIT_CONFIG_GLOBAL", global.toString())));
        Git copy = new BranchCopy((BranchTarget) destination(), repository).git();

        assertThat(copy.run("config", "user.email")).isEqualTo("work@example.org\n");
        assertThat(copy.run("config", "--get-all", "http.extraHeader")).isEqualTo("X-Once: yes\n");
    }

    @ParameterizedTest
    @CsvSource({"sha1, sha256", "sha256, sha1"})
    void usesTheRemotesHashFunction(String remotes, String usual) throws IOException {
        TestSite.deleteTree(remote);
        git(scratch, "init", "--bare", "--object-format=" + remotes, "remote.git");
        publishWith(Map.of("GIT_DEFAULT_HASH", usual));

        Path copy = copy();
        TestSite.deleteTree(copy);
        git(scratch, "init", "--bare", "--object-format=" + usual, copy.toString());
        site.content("a.md", "New");
        publishWith(Map.of("GIT_DEFAULT_HASH", usual));

        assertThat(git(remote, "show", "pages:a/index.html")).isEqualTo("New");
        assertThat(git(remote, "rev-list", "--count", "pages")).isEqualTo("2\n");
    }

    @Test
    void runsARelativeSshCommandFromTheTopOfTheRepository() throws IOException {
        // It takes the place of ssh, and runs its last argument here.
        Files.writeString(scratch.resolve("connect.sh"), "for last; do :; done; exec sh -c \"$last\"\n");
        git(scratch, "init");
        git(scratch, "config", "core.sshCommand", "sh ./connect.sh");
        git(scratch, "config", "ssh.variant", "simple");

        publishWith("git+ssh://localhost" + remote + "#pages", Map.of());
        assertThat(published()).isEqualTo(built());
    }

    @Test
    void makesGitsObjectsWritableBeforeItDeletesThemAsWindowsDemands() throws IOException {
        publish();
        Path secondName = scratch.resolve("object");
        try (Stream<Path> objects = Files.walk(copy().resolve("objects"))) {
            Files.createLink(
                    secondName, objects.filter(Files::isRegularFile).findFirst().orElseThrow());
        }
        assertThat(Files.getPosixFilePermissions(secondName)).doesNotContain(OWNER_WRITE);
        Files.writeString(copy().resolve("HEAD"), "damaged");

        assertThat(publish()).isEmpty();
        assertThat(Files.getPosixFilePermissions(secondName)).contains(OWNER_WRITE);
    }

    @Test
    void refusesToDropAnothersFileForAFolder() throws IOException {
        plant("a", "mine");
        assertThatThrownBy(this::publish).hasMessageContaining("Sheaf did not send a,");
    }

    @Test
    void recoversFromWhatAKilledRunLeft() throws IOException {
        publish();
        Files.writeString(copy().resolve("shallow.lock"), "");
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

    private void publishWith(Map<String, String> environment) throws IOException {
        publishWith(target(), environment);
    }

    private void publishWith(String target, Map<String, String> environment) throws IOException {
        var branch = (BranchTarget) Targets.parse(target, site.root(), Position.of("site.ini"));
        SiteRepository repository = SiteRepository.around(new Git(site.root(), PLAIN).with(environment));
        new BranchPublication(branch, repository, release()).apply(BuildListener.SILENT);
    }

    /** Sheaf's own repository. */
    private Path copy() throws IOException {
        try (Stream<Path> copies = Files.list(site.root().resolve(".sheaf/publish"))) {
            return copies.findFirst().orElseThrow();
        }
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
        new Git(clone, PLAIN).succeeds("pull", remote.toString(), "pages");
        return clone;
    }

    private static String git(Path folder, String... arguments) throws IOException {
        return new Git(folder, PLAIN).run(arguments);
    }
}
