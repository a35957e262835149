package sheaf.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.KeyPair;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.SftpServer;
import sheaf.testing.TestSite;

class SftpMountTest {
    private SftpServer server;
    private TestSite site;
    private TestSite remote;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        server = new SftpServer(scratch);
        remote = new TestSite(server.files()).write("notes/a.md", "one");
        site = new TestSite(scratch.resolve("site")).showing("${page.text}");
        mount(server.url("/notes"));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void readsOnlyWhatHasChanged() throws IOException {
        remote.write("notes/deep/b ü.md", "two").write("notes/map.png", "png");
        for (String path : TestSite.tree(server.files()).keySet()) {
            Files.setLastModifiedTime(server.files().resolve(path), FileTime.from(TestSite.NOW));
        }
        site.built();
        assertThat(Stream.of("/a/", "/deep/b-ü/", "/map.png").map(site::read)).containsExactly("one", "two", "png");
        server.opened();

        remote.write("notes/a.md", "new");
        assertThat(site.built().read("/a/")).isEqualTo("new");
        assertThat(server.opened()).containsExactly("/notes/a.md");
    }

    @Test
    void leavesLinksOut() throws IOException {
        remote.write("zq.md", "zq");
        Files.createSymbolicLink(server.files().resolve("notes/b.md"), Path.of("../zq.md"));

        assertThat(site.messages()).singleElement().asString().contains("content/b.md:0: this is a link on a server");
    }

    @Test
    void aMissingFolderOrALostConnectionFailsTheBuild() {
        assertFault(mount(server.url("/none")), "there is no such file or folder");

        remote.write("notes/deep/b.md", "two");
        for (String path : List.of("/notes/deep", "/notes/a.md")) {
            server.hangUpAt(path);
            assertThat(mount(server.url("/notes")).build().errors()).isNotEmpty();
        }
    }

    @Test
    void refusesAChangedOrUnknownHostKey() throws IOException {
        server.trust(SftpServer.newKey("ssh-ed25519", 256));
        assertFault(site, "the key of 127.0.0.1 is not the one in");

        Files.delete(server.ssh().resolve("known_hosts"));
        assertFault(site, "the host 127.0.0.1 is not in");
        assertThat(server.ssh().resolve("known_hosts")).doesNotExist();
    }

    @Test
    void passesOverAKeyThatItCannotOpen() throws IOException {
        KeyPair key = SftpServer.newKey("ssh-rsa", 2048);
        server.accept(key);
        server.writeKey("id_ed25519", SftpServer.newKey("ssh-ed25519", 256), "words");
        assertFault(site, "put its passphrase in SHEAF_SSH_PASSPHRASE");

        server.writeKey("id_rsa", key, "");
        assertThat(site.messages()).isEmpty();
    }

    @Test
    void takesAPasswordAndNeverShowsIt() throws IOException {
        Files.delete(server.ssh().resolve("id_ed25519"));
        String url = server.url("/notes");
        assertThat(mount(url.replace("me@", "me:" + SftpServer.PASSWORD.replace("/", "%2F") + "@"))
                        .messages())
                .isEmpty();

        assertThat(mount(url.replace("me@", "me:zqwrong@")).messages())
                .singleElement()
                .asString()
                .contains("did not let me log in")
                .doesNotContain("zq");
    }

    @Test
    void followsTheUsersConfig() throws IOException {
        Path key = Files.move(server.ssh().resolve("id_ed25519"), server.ssh().resolve("deploy"));
        Files.writeString(
                server.ssh().resolve("config"),
                "Match host other\n User nobody\nHost localhost\n HostName 127.0.0.1\n User me\n Port " + server.port()
                        + "\n IdentityFile " + key + "\n");

        assertThat(mount("sftp://localhost/~/notes").messages()).isEmpty();
    }

    private TestSite mount(String url) {
        return site.settings("[mounts]\ncontent = " + url);
    }

    private static void assertFault(TestSite site, String words) {
        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("site.ini:5: ")
                .contains(words);
    }
}
