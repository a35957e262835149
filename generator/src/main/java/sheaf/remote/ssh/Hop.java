package sheaf.remote.ssh;

import java.io.IOException;
import java.time.Duration;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.core.CoreModuleProperties;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** The connection to one host on the way: a jump host, or the server itself. Each has its own keys. */
final class Hop implements AutoCloseable {
    private static final Duration CONNECT_TIME = Duration.ofSeconds(20);

    /** Long enough to type a passphrase. */
    private static final Duration LOGIN_TIME = Duration.ofMinutes(2);

    /** Keeps a preview's connection open, and finds out when one has died. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final int MISSED_HEARTBEATS = 4;

    private final SshClient client = SshClient.setUpDefaultClient();
    private final HostConfig host;
    private final HostKeys hostKeys;
    private final UserKeys userKeys;

    Hop(HostConfig host) throws IOException {
        this.host = host;
        hostKeys = new HostKeys(host);
        userKeys = new UserKeys(host);
        hostKeys.guard(client);
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(userKeys);
        Agent agent = Agent.at(host.agent(), userKeys);
        if (agent != null) {
            client.setAgentFactory(agent);
        }
        CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, HEARTBEAT);
        CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, MISSED_HEARTBEATS);
    }

    SshClient client() {
        return client;
    }

    /**
     * Connects and logs in.
     *
     * @param jump the session with the host before this one, or null to connect directly
     * @throws SiteException at the given place, if either side refuses the other
     */
    ClientSession logIn(@Nullable ClientSession jump, Position at) throws IOException {
        var address = new SshdSocketAddress(host.hostName(), host.port());
        if (jump != null) {
            address = jump.startLocalPortForwarding(SshdSocketAddress.LOCALHOST_ADDRESS, address);
        }
        var entry = new HostConfigEntry("", address.getHostName(), address.getPort(), host.user());
        client.start();
        try {
            ClientSession session = client.connect(entry).verify(CONNECT_TIME).getSession();
            session.setKeyIdentityProvider(userKeys);
            if (!host.login().password().isEmpty()) {
                session.addPasswordIdentity(host.login().password());
            }
            session.auth().verify(LOGIN_TIME);
            return session;
        } catch (IOException e) {
            Diagnostic refusal = hostKeys.refusal(at);
            if (refusal != null) {
                throw new SiteException(refusal);
            }
            if (isLoginRefused(e)) {
                throw new SiteException(
                        at, host.hostName() + " did not let " + host.user() + " log in", userKeys.hint());
            }
            throw e;
        }
    }

    @Override
    public void close() {
        client.stop();
    }

    private static boolean isLoginRefused(IOException failure) {
        return failure instanceof SshException ssh
                && ssh.getDisconnectCode() == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE;
    }
}
