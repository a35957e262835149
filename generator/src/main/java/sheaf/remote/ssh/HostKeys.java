package sheaf.remote.ssh;

import java.io.IOException;
import java.net.SocketAddress;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.OpenSshCertificate;
import org.apache.sshd.common.signature.Signature;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Accepts only a server that {@code known_hosts} vouches for, and never changes that file. */
final class HostKeys implements ServerKeyVerifier {
    private final HostConfig host;
    private final List<KnownHost> keys;
    private final List<KnownHost> authorities;
    private final List<KnownHost> revoked;
    private volatile @Nullable PublicKey refused;

    HostKeys(HostConfig host) throws IOException {
        this.host = host;
        List<KnownHost> all = KnownHost.read(host.knownHostsFiles());
        List<KnownHost> withPort = entriesFor(all, host.keyNameWithPort());
        List<KnownHost> withoutPort = entriesFor(all, host.keyName());
        List<KnownHost> both =
                Stream.concat(withPort.stream(), withoutPort.stream()).toList();
        // A line with no port stands for any port that has no line of its own.
        List<KnownHost> own = marked(withPort, KnownHost.PLAIN);
        keys = own.isEmpty() || host.port() == Login.USUAL_PORT ? marked(both, KnownHost.PLAIN) : own;
        authorities = marked(both, KnownHost.AUTHORITY);
        revoked = marked(both, KnownHost.REVOKED);
    }

    /** A server has keys of several types, and shows the one that the client asks for first: that must be a known one. */
    void guard(SshClient client) {
        List<NamedFactory<Signature>> types = new ArrayList<>(client.getSignatureFactories());
        types.sort(Comparator.comparing(type -> !isKnownType(type.getName())));
        client.setSignatureFactories(types);
        client.setServerKeyVerifier(this);
    }

    @Override
    public boolean verifyServerKey(ClientSession session, SocketAddress address, PublicKey key) {
        boolean accepted = revocation(key) == null && (lists(keys, PublicKeys.plain(key)) || isCertified(key));
        if (!accepted) {
            refused = key;
        }
        return accepted;
    }

    /** Null unless a key was refused. */
    @Nullable
    Diagnostic refusal(Position at) {
        PublicKey key = refused;
        if (key == null) {
            return null;
        }
        String name = host.keyName();
        String fingerprint = KeyUtils.getFingerPrint(PublicKeys.plain(key));
        KnownHost revocation = revocation(key);
        if (revocation != null) {
            return Diagnostic.error(
                    at,
                    "the key of " + name + " is revoked in " + revocation.file(),
                    "Someone may be posing as the server. Ask its owner for a new key. It showed " + fingerprint + ".");
        }
        if (!keys.isEmpty()) {
            return Diagnostic.error(
                    at,
                    "the key of " + name + " is not the one in " + keys.get(0).file(),
                    "Someone may be posing as the server. Change that file only if the server's owner confirms "
                            + fingerprint + ".");
        }
        String file =
                host.knownHostsFiles().stream().findFirst().map(Path::toString).orElse("known_hosts");
        return Diagnostic.error(
                at,
                "the host " + name + " is not in " + file,
                "Connect once with sftp -P " + host.port() + " " + host.login().host() + ", and accept its key if the"
                        + " server's owner confirms it. It showed " + fingerprint + ".");
    }

    private boolean isKnownType(String algorithm) {
        String type = KeyUtils.getCanonicalKeyType(algorithm);
        return algorithm.contains("-cert-")
                ? !authorities.isEmpty()
                : keys.stream().anyMatch(entry -> entry.type().equals(type));
    }

    /** The library has already checked a certificate's signature and dates. */
    private boolean isCertified(PublicKey key) {
        return key instanceof OpenSshCertificate certificate
                && lists(authorities, certificate.getCaPubKey())
                && (certificate.getPrincipals().isEmpty()
                        || HostPatterns.match(List.copyOf(certificate.getPrincipals()), host.keyName()));
    }

    /** The line that revokes the key or the authority that signed it, or null. */
    private @Nullable KnownHost revocation(PublicKey key) {
        return revoked.stream()
                .filter(entry -> entry.has(key)
                        || (key instanceof OpenSshCertificate certificate
                                && (entry.has(certificate.getCertPubKey()) || entry.has(certificate.getCaPubKey()))))
                .findFirst()
                .orElse(null);
    }

    private static boolean lists(List<KnownHost> entries, PublicKey key) {
        return entries.stream().anyMatch(entry -> entry.has(key));
    }

    private static List<KnownHost> entriesFor(List<KnownHost> entries, String name) {
        return entries.stream().filter(entry -> entry.isFor(name)).toList();
    }

    private static List<KnownHost> marked(List<KnownHost> entries, String marker) {
        return entries.stream().filter(entry -> entry.marker().equals(marker)).toList();
    }
}
