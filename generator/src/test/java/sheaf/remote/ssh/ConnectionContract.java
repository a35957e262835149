package sheaf.remote.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sheaf.testing.OpenSshServer.keygen;
import static sheaf.testing.OpenSshServer.newKey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.testing.OpenSshServer;

/** How Sheaf logs in to OpenSSH's server, whether {@code ssh} reads the config or Sheaf does. */
abstract class ConnectionContract {
    Path scratch;
    OpenSshServer server;

    /** The name of OpenSSH's client. */
    abstract String ssh();

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        scratch = folder;
        server = new OpenSshServer(folder);
        config("");
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void readsQuotedValuesAndPassesOverOtherHosts() throws IOException {
        Path key = Files.move(file("id_ed25519"), file("my key"));
        Files.writeString(file("config"), """
                Host a+b a/b me@c "d e" büro [f]
                  User other
                Host * !localhost
                  Port 1
                Host "local*" # The server.
                  HostName=127.0.0.1
                  User "%s"
                  Port = %d
                  IdentityFile "%s"
                Host *
                  User other
                """.formatted(server.user(), server.port(), key));
        assertConnects();
    }

    @Test
    void passesOverALineThatSshRefuses() throws IOException {
        config("Host other\n NoSuchOption yes\n Port none\n User \"open");
        assertConnects();
    }

    @Test
    void theUrlHoldsOverTheConfig() throws IOException {
        Files.writeString(file("config"), "User other\nPort 1\n");
        assertConnects(new Login(server.user(), "", "127.0.0.1", server.port()));
    }

    @Test
    void expandsTokensInTheNamesOfFiles() throws IOException {
        Files.move(file("id_ed25519"), file("localhost-127.0.0.1-" + server.user() + "-" + server.port() + "%"));
        config("IdentityFile " + file("%n-%h-%r-%p%%"));
        assertConnects();
    }

    @Test
    void offersTheNamedKeyBeforeOrInsteadOfTheAgentsOthers() throws IOException {
        List<Path> held = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            held.add(newKey(file("other" + i), "ed25519"));
        }
        Path certified = newKey(file("certified"), "ed25519");
        held.add(certified);
        String agent = "IdentityAgent \"" + server.startAgent(held) + "\"\n";
        config(agent + "IdentitiesOnly yes");
        assertConnects();

        server.certify(certified);
        keygen("-p", "-a", "1", "-N", "words", "-f", certified.toString());
        Files.delete(file("certified.pub"));
        config(agent + "IdentityFile " + certified);
        assertConnects();
    }

    @Test
    void offersNoOtherKeyOfTheAgentsWithIdentitiesOnly() throws IOException {
        String agent = "IdentitiesOnly yes\nIdentityAgent " + server.startAgent(List.of(file("id_ed25519")));
        Files.delete(file("id_ed25519"));
        config(agent + "\nIdentityFile " + newKey(file("other"), "ed25519"));
        assertRefused("did not let");

        config(agent + "\nIdentityFile " + file("id_ed25519.pub"));
        assertConnects();
    }

    @Test
    void logsInWithACertificate() throws IOException {
        Files.delete(file("id_ed25519"));
        Path key = newKey(file("id_rsa"), "rsa");
        assertRefused("did not let");

        server.certify(key);
        assertConnects();

        String named = "CertificateFile " + Files.move(file("id_rsa-cert.pub"), file("pass"));
        config(named);
        assertConnects();

        Files.copy(file("pass"), file("id_rsa-cert.pub"));
        String agent = "IdentityAgent " + server.startAgent(List.of(key));
        Files.delete(key);
        config(agent);
        assertConnects();

        Files.delete(file("id_rsa-cert.pub"));
        config(agent);
        assertConnects();
    }

    @Test
    void looksForTheHostInTheNamedFilesUnderItsAlias() throws IOException {
        Path named = Files.writeString(file("my hosts"), "shed " + server.hostKey());
        String files = "UserKnownHostsFile " + file("absent") + " \"" + named + "\"\n";
        config(files);
        assertRefused("the host 127.0.0.1 is not in " + file("absent"));

        config(files + "HostKeyAlias shed");
        assertConnects();
    }

    @Test
    void goesThroughAJumpHost() throws IOException {
        config("Host localhost\n ProxyJump " + server.user() + "@127.0.0.1:" + server.port());
        assertConnects();

        config("Host localhost\n ProxyJump gate\nHost gate\n HostKeyAlias gate");
        assertRefused("the host gate is not in");

        config("Host gate\n ProxyJump localhost\nHost localhost\n ProxyJump gate");
        assertRefused("ProxyJump leads in a circle");
    }

    Path file(String name) {
        return server.ssh().resolve(name);
    }

    /** Writes a config in which every name leads to the server. */
    void config(String lines) throws IOException {
        Files.writeString(
                file("config"),
                "HostName 127.0.0.1\nPort " + server.port() + "\nUser " + server.user() + "\n" + lines + "\n");
    }

    void assertConnects() {
        assertConnects(new Login("", "", "localhost", 0));
    }

    void assertConnects(Login login) {
        try (var connection =
                SftpConnection.open(login, new SshFolder(server.ssh(), "", ssh()), Position.of("site.ini"))) {
            assertThat(Files.isDirectory(connection.home().resolve(scratch.toString())))
                    .isTrue();
        }
    }

    void assertRefused(String words) {
        assertThatThrownBy(this::assertConnects)
                .isInstanceOf(SiteException.class)
                .hasMessageContaining(words);
    }
}
