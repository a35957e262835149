package sheaf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * OpenSSH's own server on loopback, with its config and keys in a scratch folder. While it runs, Sheaf takes its keys
 * from there too, starting with an {@code id_ed25519} that the server accepts and a line in {@code known_hosts}.
 */
public final class OpenSshServer implements AutoCloseable {
    private static final String CONFIG = """
            ListenAddress 127.0.0.1:%2$d
            PidFile none
            HostKey "%1$s/other_host"
            HostKey "%1$s/host"
            HostCertificate "%1$s/host-cert.pub"
            AuthorizedKeysFile "%1$s/authorized_keys"
            TrustedUserCAKeys "%1$s/authority.pub"
            StrictModes no
            PasswordAuthentication no
            KbdInteractiveAuthentication no
            PermitUserRC no
            Subsystem sftp internal-sftp
            """;

    private final Path keys;
    private final Path ssh;
    private final List<Process> processes = new ArrayList<>();
    private final String user;
    private final int port;

    public OpenSshServer(Path scratch) throws IOException {
        this(scratch, "-n", "127.0.0.1");
    }

    /** The flags tell {@code ssh-keygen} how to make the server's certificate. */
    public OpenSshServer(Path scratch, String... certificateFlags) throws IOException {
        List<String> command = new ArrayList<>();
        // As root, sshd needs a folder of the system's. In a user namespace it is not root, and owns the same files.
        if (System.getProperty("user.name").equals("root") && !Files.isDirectory(Path.of("/run/sshd"))) {
            command.addAll(List.of(Programs.find("util-linux", "unshare").toString(), "--map-user=nobody"));
            user = "nobody";
        } else {
            user = System.getProperty("user.name");
        }
        command.add(Programs.find("openssh-server", "sshd").toString());
        keys = Files.createDirectories(scratch.resolve("sshd"));
        ssh = Files.createDirectories(scratch.resolve("ssh"));
        newKey(keys.resolve("other_host"), "ecdsa");
        newKey(keys.resolve("authority"), "ed25519");
        certify(newKey(keys.resolve("host"), "ed25519"), List.of("-h"), certificateFlags);
        Files.writeString(keys.resolve("authorized_keys"), publicKey(newKey(ssh.resolve("id_ed25519"), "ed25519")));
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        Files.writeString(ssh.resolve("known_hosts"), "[127.0.0.1]:" + port + " " + hostKey());
        Path config = Files.writeString(keys.resolve("config"), CONFIG.formatted(keys, port));
        command.addAll(List.of("-D", "-e", "-f", config.toString()));
        start(command, "Server listening");
        System.setProperty(SftpServer.SSH_DIR, ssh.toString());
    }

    /** Makes a key with no passphrase, and its {@code .pub} file. */
    public static Path newKey(Path file, String type) throws IOException {
        keygen("-t", type, "-N", "", "-f", file.toString());
        return file;
    }

    public static void keygen(String... arguments) throws IOException {
        run(client("ssh-keygen", List.of(arguments)));
    }

    /** The line of a key's {@code .pub} file, with its line break. */
    public static String publicKey(Path key) throws IOException {
        return Files.readString(Path.of(key + ".pub"));
    }

    /** What stands for {@code ~/.ssh}. */
    public Path ssh() {
        return ssh;
    }

    public String user() {
        return user;
    }

    public int port() {
        return port;
    }

    public String url(Path folder) {
        return "sftp://" + user + "@127.0.0.1:" + port + folder;
    }

    public String hostKey() throws IOException {
        return publicKey(keys.resolve("host"));
    }

    /** The key that signed the server's certificate, and that signs users'. */
    public String authorityKey() throws IOException {
        return publicKey(keys.resolve("authority"));
    }

    /** Writes a certificate for the user beside the key. */
    public void certify(Path key) throws IOException {
        certify(key, List.of("-n", user));
    }

    /** Starts an agent that holds these keys, and gives its socket. It ends with the server. */
    public Path startAgent(List<Path> held) throws IOException {
        Path socket = keys.resolve("agent");
        start(client("ssh-agent", List.of("-D", "-a", socket.toString())).command(), "Agent pid");
        ProcessBuilder add = client("ssh-add", held.stream().map(Path::toString).toList());
        add.environment().put("SSH_AUTH_SOCK", socket.toString());
        run(add);
        return socket;
    }

    @Override
    public void close() {
        System.clearProperty(SftpServer.SSH_DIR);
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            process.onExit().join();
        }
    }

    private void certify(Path key, List<String> flags, String... moreFlags) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-s", keys.resolve("authority").toString(), "-I", "test"));
        arguments.addAll(flags);
        arguments.addAll(List.of(moreFlags));
        arguments.add(key + ".pub");
        run(client("ssh-keygen", arguments));
    }

    private void start(List<String> command, String ready) throws IOException {
        Path log = Files.createTempFile(keys, "process", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        processes.add(process);
        Eventually.holds(
                command + " is ready",
                () -> !process.isAlive() || Files.readString(log).contains(ready));
        assertThat(log).content().contains(ready);
    }

    private static ProcessBuilder client(String program, List<String> arguments) {
        List<String> command =
                new ArrayList<>(List.of(Programs.find("openssh-client", program).toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    private static void run(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(printed).isZero();
    }
}
