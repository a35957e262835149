package sheaf.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyEncryptionContext;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.server.FileHandle;
import org.apache.sshd.sftp.server.Handle;
import org.apache.sshd.sftp.server.SftpEventListener;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;

/**
 * A real SFTP server on loopback. While it runs, Sheaf takes its keys from a scratch folder, which starts out with an
 * Ed25519 key that the server accepts, and with the server's own Ed25519 key in {@code known_hosts}.
 */
public final class SftpServer implements AutoCloseable {
    public static final String PASSWORD = "zq/secret";

    static final String SSH_DIR = "sheaf.ssh.dir";

    private final SshServer server = SshServer.setUpDefaultServer();
    private final Path files;
    private final Path ssh;
    private final List<String> opened = new CopyOnWriteArrayList<>();
    private volatile KeyPair user = newKey(KeyPairProvider.SSH_ED25519, 256);
    private volatile String fatal = "";

    public SftpServer(Path scratch) throws IOException {
        files = Files.createDirectories(scratch.resolve("server"));
        ssh = Files.createDirectories(scratch.resolve("ssh"));
        KeyPair host = newKey(KeyPairProvider.SSH_ED25519, 256);
        server.setHost("127.0.0.1");
        // Like most servers it also has an ECDSA key, which the library would prefer.
        server.setKeyPairProvider(KeyPairProvider.wrap(newKey(KeyPairProvider.ECDSA_SHA2_NISTP256, 256), host));
        server.setPublickeyAuthenticator(
                (name, key, session) -> name.equals("me") && KeyUtils.compareKeys(key, user.getPublic()));
        server.setPasswordAuthenticator((name, password, session) -> password.equals(PASSWORD));
        server.setFileSystemFactory(new VirtualFileSystemFactory(files));
        var sftp = new SftpSubsystemFactory();
        sftp.addSftpEventListener(new Listener());
        server.setSubsystemFactories(List.of(sftp));
        CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(server, 1);
        // With its usual numbered handles, the library gives two files the same one after an open has failed.
        SftpModuleProperties.FILE_HANDLE_SIZE.set(server, 16);
        server.start();
        trust(host);
        writeKey("id_ed25519", user, "");
        System.setProperty(SSH_DIR, ssh.toString());
    }

    public static KeyPair newKey(String type, int bits) {
        try {
            return KeyUtils.generateKeyPair(type, bits);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The top of what it serves. */
    public Path files() {
        return files;
    }

    /** What stands for {@code ~/.ssh}. */
    public Path ssh() {
        return ssh;
    }

    public int port() {
        return server.getPort();
    }

    public String url(String path) {
        return "sftp://me@127.0.0.1:" + port() + path;
    }

    /** The files that were opened since this was last asked. */
    public List<String> opened() {
        List<String> paths = List.copyOf(opened);
        opened.clear();
        return paths;
    }

    /** Drops the connection when a file whose path starts so is opened; never if it is empty. */
    public void hangUpAt(String path) {
        fatal = path;
    }

    /** Accepts this key of the user's from now on, and no other. */
    public void accept(KeyPair key) {
        user = key;
    }

    /** Makes this the one key that {@code known_hosts} has for the server. */
    public void trust(KeyPair host) throws IOException {
        Files.writeString(
                ssh.resolve("known_hosts"),
                "[127.0.0.1]:" + port() + " " + PublicKeyEntry.toString(host.getPublic()) + "\n");
    }

    public Path writeKey(String name, KeyPair key, String passphrase) throws IOException {
        var encryption = new OpenSSHKeyEncryptionContext();
        encryption.setPassword(passphrase);
        encryption.setCipherType("256");
        try (OutputStream out = Files.newOutputStream(ssh.resolve(name))) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
                    key, "test", passphrase.isEmpty() ? null : encryption, out);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        return ssh.resolve(name);
    }

    @Override
    public void close() throws IOException {
        System.clearProperty(SSH_DIR);
        server.stop(true);
    }

    private final class Listener implements SftpEventListener {
        @Override
        public void opening(ServerSession session, String name, Handle handle) throws IOException {
            String path = handle.getFile().toString();
            if (handle instanceof FileHandle) {
                opened.add(path);
            }
            if (!fatal.isEmpty() && path.startsWith(fatal)) {
                session.close(true);
                throw new IOException("hung up");
            }
        }
    }
}
