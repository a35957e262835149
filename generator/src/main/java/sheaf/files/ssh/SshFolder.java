package sheaf.files.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;

/**
 * The folder that holds the user's keys, {@code known_hosts} and {@code config}.
 *
 * @param agent the socket of the user's agent, or empty
 */
record SshFolder(Path path, String agent) {
    private static final List<String> USUAL_KEYS = List.of("id_ed25519", "id_ecdsa", "id_rsa");

    /** A folder that is chosen stands alone, so the session's agent does not go with it. */
    static SshFolder ofUser() {
        String chosen = System.getProperty("sheaf.ssh.dir", variable("SHEAF_SSH_DIR", ""));
        return chosen.isEmpty()
                ? new SshFolder(
                        Path.of(variable("HOME", System.getProperty("user.home")), ".ssh"),
                        variable("SSH_AUTH_SOCK", ""))
                : new SshFolder(Path.of(chosen), "");
    }

    Path knownHosts() {
        return path.resolve("known_hosts");
    }

    /** The library refuses a whole file for one {@code Match} block, so those are left out. */
    HostConfigEntryResolver config() throws IOException {
        Path file = path.resolve("config");
        var kept = new StringJoiner("\n");
        boolean inMatch = false;
        String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        for (String line : text.lines().toList()) {
            String keyword = line.strip().split("[\\s=]", 2)[0];
            inMatch = keyword.equalsIgnoreCase("Match") || (inMatch && !keyword.equalsIgnoreCase("Host"));
            if (!inMatch) {
                kept.add(line);
            }
        }
        return HostConfigEntry.toHostConfigEntryResolver(
                HostConfigEntry.readHostConfigEntries(new StringReader(kept.toString()), true));
    }

    /** The files that the host's entry names, or else those with the usual names. */
    List<Path> keys(HostConfigEntry host) {
        Collection<String> names = host.getIdentities().isEmpty() ? USUAL_KEYS : host.getIdentities();
        return names.stream().map(path::resolve).filter(Files::isRegularFile).toList();
    }

    /** Empty if there is none. */
    String agent(HostConfigEntry host) throws IOException {
        String named = host.getProperty("IdentityAgent", "SSH_AUTH_SOCK");
        return switch (named) {
            case "none" -> "";
            case "SSH_AUTH_SOCK" -> agent;
            default ->
                HostConfigEntry.resolveIdentityFilePath(
                        named.replace("\"", ""), host.getHostName(), host.getPort(), host.getUsername());
        };
    }

    private static String variable(String name, String fallback) {
        return requireNonNullElse(System.getenv(name), fallback);
    }
}
