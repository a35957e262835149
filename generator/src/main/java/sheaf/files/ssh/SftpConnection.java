package sheaf.files.ssh;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpErrorDataHandler;
import org.apache.sshd.sftp.client.SftpVersionSelector;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHPosixRenameExtension;
import org.apache.sshd.sftp.client.fs.SftpFileSystem;
import org.apache.sshd.sftp.client.fs.SftpFileSystemProvider;
import org.apache.sshd.sftp.common.SftpConstants;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A server's files, as one of Java's file systems. */
public final class SftpConnection implements AutoCloseable {
    private static final Duration CONNECT_TIME = Duration.ofSeconds(20);

    /** Long enough to type a passphrase. */
    private static final Duration LOGIN_TIME = Duration.ofMinutes(2);

    /** Keeps a preview's connection open, and finds out when one has died. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final int MISSED_HEARTBEATS = 4;

    private final SshClient client;
    private final SftpFileSystem files;

    private SftpConnection(SshClient client, ClientSession session) throws IOException {
        this.client = client;
        // Version 3 is OpenSSH's, and the only one that every server speaks well.
        files = new SftpFileSystem(
                new SftpFileSystemProvider(client),
                session.toString(),
                session,
                new OneChannel(),
                SftpVersionSelector.fixedVersionSelector(SftpConstants.SFTP_V3),
                SftpErrorDataHandler.EMPTY);
    }

    /**
     * Connects and logs in.
     *
     * @throws SiteException at the given place, if either fails
     */
    public static SftpConnection open(Login login, Position at) {
        SshClient client = SshClient.setUpDefaultClient();
        boolean opened = false;
        try {
            var connection = new SftpConnection(client, logIn(client, login, SshFolder.ofUser(), at));
            opened = true;
            return connection;
        } catch (IOException | IllegalArgumentException e) {
            throw new SiteException(
                    at,
                    "cannot connect to " + login + ": " + reason(e),
                    "Check the address, and that the sftp program can connect to it.");
        } finally {
            if (!opened) {
                client.stop();
            }
        }
    }

    /** The folder that relative paths start from. */
    public Path home() {
        return files.getDefaultDir();
    }

    public boolean isOpen() {
        return files.isOpen();
    }

    /** Renames a file over another. SFTP itself cannot, so without OpenSSH's extension the old one goes first. */
    public void replace(Path from, Path to) throws IOException {
        try (SftpClient sftp = files.getClient()) {
            OpenSSHPosixRenameExtension extension = sftp.getExtension(OpenSSHPosixRenameExtension.class);
            if (extension.isSupported()) {
                extension.posixRename(from.toString(), to.toString());
            } else {
                Files.deleteIfExists(to);
                sftp.rename(from.toString(), to.toString());
            }
        }
    }

    @Override
    public void close() {
        client.stop();
    }

    private static ClientSession logIn(SshClient client, Login login, SshFolder folder, Position at)
            throws IOException {
        HostConfigEntryResolver config = folder.config();
        HostConfigEntry host = resolve(config, login);
        var hostKeys = new HostKeys(folder.knownHosts(), host);
        var userKeys = new UserKeys(folder.keys(host));
        // The library would read them all at once, and give up at the first that has a passphrase.
        host.setIdentities(List.of());
        hostKeys.guard(client);
        client.setHostConfigEntryResolver(config);
        client.setKeyIdentityProvider(userKeys);
        Agent agent = Agent.at(folder.agent(host));
        if (agent != null) {
            client.setAgentFactory(agent);
        }
        CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, HEARTBEAT);
        CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, MISSED_HEARTBEATS);
        client.start();
        try {
            ClientSession session = client.connect(host).verify(CONNECT_TIME).getSession();
            session.setKeyIdentityProvider(userKeys);
            if (!login.password().isEmpty()) {
                session.addPasswordIdentity(login.password());
            }
            session.auth().verify(LOGIN_TIME);
            return session;
        } catch (IOException e) {
            Diagnostic refusal = hostKeys.refusal(at);
            if (refusal != null) {
                throw new SiteException(refusal);
            }
            if (e instanceof SshException ssh
                    && ssh.getDisconnectCode() == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE) {
                throw new SiteException(
                        at, host.getHostName() + " did not let " + host.getUsername() + " log in", userKeys.hint());
            }
            throw e;
        }
    }

    /** What the URL says holds over what {@code config} does. */
    private static HostConfigEntry resolve(HostConfigEntryResolver config, Login login) throws IOException {
        String user = login.user().isEmpty() ? null : login.user();
        HostConfigEntry found = config.resolveEffectiveHost(login.host(), login.port(), null, user, null, null);
        return found != null
                ? found
                : new HostConfigEntry(
                        login.host(),
                        login.host(),
                        login.port() == 0 ? SshConstants.DEFAULT_PORT : login.port(),
                        requireNonNullElse(user, System.getProperty("user.name")));
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        return failure instanceof UnresolvedAddressException
                ? "there is no such host"
                : requireNonNullElse(failure.getMessage(), "the connection was lost");
    }
}
