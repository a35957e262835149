package sheaf.remote.ssh;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpErrorDataHandler;
import org.apache.sshd.sftp.client.SftpVersionSelector;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHPosixRenameExtension;
import org.apache.sshd.sftp.client.fs.SftpFileSystem;
import org.apache.sshd.sftp.client.fs.SftpFileSystemProvider;
import org.apache.sshd.sftp.common.SftpConstants;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A server's files, as one of Java's file systems. */
public final class SftpConnection implements AutoCloseable {
    /** More than any real route has, so that a jump host which is reached through itself is an error. */
    private static final int MOST_HOPS = 10;

    private final Deque<Hop> hops;
    private final SftpFileSystem files;

    /** The server itself is the first of the hops. */
    private SftpConnection(Deque<Hop> hops, ClientSession session) throws IOException {
        this.hops = hops;
        // Version 3 is OpenSSH's, and the only one that every server speaks well.
        files = new SftpFileSystem(
                new SftpFileSystemProvider(hops.getFirst().client()),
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
        return open(login, SshFolder.ofUser(), at);
    }

    static SftpConnection open(Login login, SshFolder folder, Position at) {
        Deque<Hop> hops = new ArrayDeque<>();
        String hint = "Check the address, and that the sftp program can connect to it.";
        boolean opened = false;
        try {
            ClientSession session = null;
            for (HostConfig host : route(login, folder)) {
                if (host.hasProxyCommand()) {
                    hint = "Sheaf does not run the ProxyCommand of "
                            + host.login().host() + ". Use ProxyJump.";
                }
                hops.push(new Hop(host));
                session = hops.getFirst().logIn(session, at);
            }
            var connection = new SftpConnection(hops, requireNonNull(session));
            opened = true;
            return connection;
        } catch (IOException | IllegalArgumentException e) {
            throw new SiteException(at, "cannot connect to " + login + ": " + reason(e), hint);
        } finally {
            if (!opened) {
                hops.forEach(Hop::close);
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
        hops.forEach(Hop::close);
    }

    /** The jump hosts, and last the server. Of several jump hosts, only the first may have jump hosts of its own. */
    private static Deque<HostConfig> route(Login login, SshFolder folder) throws IOException {
        Deque<HostConfig> route = new ArrayDeque<>(List.of(folder.config(login)));
        for (List<Login> jumps = route.getFirst().jumps();
                !jumps.isEmpty();
                jumps = route.getFirst().jumps()) {
            if (route.size() > MOST_HOPS) {
                throw new IOException("ProxyJump leads in a circle through " + jumps.get(0));
            }
            for (int i = jumps.size() - 1; i >= 0; i--) {
                route.push(folder.config(jumps.get(i)));
            }
        }
        return route;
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
