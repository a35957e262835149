package sheaf.files.ssh;

import java.io.IOException;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.client.keyverifier.KnownHostsServerKeyVerifier;
import org.apache.sshd.client.keyverifier.RejectAllServerKeyVerifier;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.signature.Signature;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Accepts only a server whose key is in {@code known_hosts}, and never changes that file. */
final class HostKeys implements ServerKeyVerifier {
    private final Path file;
    private final HostConfigEntry host;
    private final ServerKeyVerifier verifier;
    private final Set<String> knownTypes = new HashSet<>();
    private volatile @Nullable String refused;

    HostKeys(Path file, HostConfigEntry host) throws IOException {
        this.file = file;
        this.host = host;
        verifier = new KnownHostsServerKeyVerifier(RejectAllServerKeyVerifier.INSTANCE, file);
        if (Files.isRegularFile(file)) {
            for (KnownHostEntry entry : KnownHostEntry.readKnownHostEntries(file)) {
                if (entry.isHostMatch(host.getHostName(), host.getPort())) {
                    knownTypes.add(entry.getKeyEntry().getKeyType());
                }
            }
        }
    }

    /** A server has keys of several types, and shows the one that the client asks for first: that must be a known one. */
    void guard(SshClient client) {
        List<NamedFactory<Signature>> types = new ArrayList<>(client.getSignatureFactories());
        types.sort(Comparator.comparing(type -> !knownTypes.contains(KeyUtils.getCanonicalKeyType(type.getName()))));
        client.setSignatureFactories(types);
        client.setServerKeyVerifier(this);
    }

    @Override
    public boolean verifyServerKey(ClientSession session, SocketAddress address, PublicKey key) {
        boolean accepted = verifier.verifyServerKey(session, address, key);
        if (!accepted) {
            refused = KeyUtils.getFingerPrint(key);
        }
        return accepted;
    }

    /** Null unless a key was refused. */
    @Nullable
    Diagnostic refusal(Position at) {
        if (refused == null) {
            return null;
        }
        String name = host.getHostName();
        return knownTypes.isEmpty()
                ? Diagnostic.error(
                        at,
                        "the host " + name + " is not in " + file,
                        "Connect once with sftp -P " + host.getPort() + " " + name + ", and accept its key if the"
                                + " server's owner confirms it. It showed " + refused + ".")
                : Diagnostic.error(
                        at,
                        "the key of " + name + " is not the one in " + file,
                        "Someone may be posing as the server. Change that file only if the server's owner confirms "
                                + refused + ".");
    }
}
