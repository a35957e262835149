package sheaf.remote.ssh;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The folder that holds the user's keys, {@code known_hosts} and {@code config}.
 *
 * @param agent the socket of the user's agent, or empty
 * @param ssh the name of OpenSSH's client, which need not be installed
 */
record SshFolder(Path path, String agent, String ssh) {
    /** A folder that is chosen stands alone, so the session's agent does not go with it. */
    static SshFolder ofUser() {
        String chosen = System.getProperty("sheaf.ssh.dir", variable("SHEAF_SSH_DIR", ""));
        return chosen.isEmpty()
                ? new SshFolder(Path.of(variable("HOME", home()), ".ssh"), variable("SSH_AUTH_SOCK", ""), "ssh")
                : new SshFolder(Path.of(chosen), "", "ssh");
    }

    /** The home of the user's account, which is what {@code ssh} means by {@code ~} whatever {@code HOME} says. */
    static String home() {
        return System.getProperty("user.home");
    }

    static String variable(String name, String fallback) {
        return requireNonNullElse(System.getenv(name), fallback);
    }

    /** Whether this is the folder that {@code ssh} uses unasked. Only then do the files in {@code /etc/ssh} count. */
    boolean isUsual() {
        return path.equals(Path.of(home(), ".ssh"));
    }

    Path configFile() {
        return path.resolve("config");
    }

    /** Asks {@code ssh}, which knows all of its own syntax, and reads the file only if that gives no answer. */
    HostConfig config(Login login) throws IOException {
        Options options = SshProgram.options(this, login);
        return new HostConfig(login, options != null ? options : ConfigFile.options(configFile(), login.host()), this);
    }
}
