package sheaf.remote.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.OpenSshServer.keygen;
import static sheaf.testing.OpenSshServer.publicKey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.testing.OpenSshServer;

class HostKeysTest {
    private static final String ACCEPTED = "accepted";

    @TempDir
    Path scratch;

    @Test
    void aLineWithNoPortStandsForAPortThatHasNone() throws IOException {
        try (var server = new OpenSshServer(scratch)) {
            String line = "127.0.0.1 " + server.hostKey();
            String otherKey = publicKey(server.ssh().resolve("id_ed25519"));
            assertThat(answer(server, line)).isEqualTo(ACCEPTED);
            assertThat(answer(server, line + name(server) + otherKey)).contains("is not the one in");
            assertThat(answer(server, "[127.0.0.1]:1 " + server.hostKey())).contains("is not in");
            assertThat(answer(server, "*,!*127.* " + server.hostKey())).contains("is not in");
        }
    }

    @Test
    void readsHashedNamesAndPassesOverOddLines() throws IOException {
        try (var server = new OpenSshServer(scratch)) {
            Path file = server.ssh().resolve("known_hosts");
            keygen("-H", "-f", file.toString());
            String odd = "junk\n|1|x|y ssh-rsa !\nbüro new-type AAAA\n@other * a b\n#@revoked * " + server.hostKey();
            assertThat(file).content().startsWith("|1|");
            assertThat(answer(server, odd + Files.readString(file))).isEqualTo(ACCEPTED);
        }
    }

    @Test
    void refusesARevokedKeyOnAnyPort() throws IOException {
        try (var server = new OpenSshServer(scratch)) {
            for (String hosts : new String[] {"* ", "127.0.0.1 ", name(server)}) {
                assertThat(answer(server, name(server) + server.hostKey() + "@revoked " + hosts + server.hostKey()))
                        .contains("the key of 127.0.0.1 is revoked in");
            }
        }
    }

    @Test
    void trustsAnAuthorityUnlessItOrTheKeyIsRevoked() throws IOException {
        try (var server = new OpenSshServer(scratch)) {
            String line = "@cert-authority * " + server.authorityKey();
            assertThat(answer(server, line)).isEqualTo(ACCEPTED);
            assertThat(answer(server, line + "@revoked * " + server.hostKey())).contains("is revoked");
            assertThat(answer(server, line + "@revoked * " + server.authorityKey()))
                    .contains("is revoked");
            assertThat(answer(server, "@cert-authority * " + server.hostKey())).contains("is not in");
        }
    }

    @Test
    void refusesACertificateThatHasExpiredOrIsForAnotherHost() throws IOException {
        try (var server = new OpenSshServer(scratch.resolve("old"), "-n", "127.0.0.1", "-V", "20200101:20200102")) {
            assertThat(answer(server, "@cert-authority * " + server.authorityKey()))
                    .contains("expired");
            assertThat(answer(server, name(server) + server.hostKey())).isEqualTo(ACCEPTED);
        }
        try (var server = new OpenSshServer(scratch.resolve("other"), "-n", "example.org")) {
            assertThat(answer(server, "@cert-authority * " + server.authorityKey()))
                    .contains("principal");
        }
    }

    private static String name(OpenSshServer server) {
        return "[127.0.0.1]:" + server.port() + " ";
    }

    /** {@link #ACCEPTED}, or the error that connecting gives. */
    private static String answer(OpenSshServer server, String knownHosts) throws IOException {
        Files.writeString(server.ssh().resolve("known_hosts"), knownHosts);
        try {
            SftpConnection.open(new Login(server.user(), "", "127.0.0.1", server.port()), Position.of("site.ini"))
                    .close();
            return ACCEPTED;
        } catch (SiteException e) {
            return e.getMessage();
        }
    }
}
