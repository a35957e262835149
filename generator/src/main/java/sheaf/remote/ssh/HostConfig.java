package sheaf.remote.ssh;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How to reach one host and log in. What the URL says holds over what the options do. */
record HostConfig(Login login, Options options, SshFolder folder) {
    private static final List<String> USUAL_KEYS = List.of("id_ed25519", "id_ecdsa", "id_rsa");
    private static final List<String> USUAL_KNOWN_HOSTS = List.of("known_hosts", "known_hosts2");
    private static final List<String> SYSTEM_KNOWN_HOSTS = List.of("/etc/ssh/ssh_known_hosts");
    private static final String NONE = "none";

    private static final Pattern TOKEN = Pattern.compile("^~(?=[/\\\\])|%.|\\$\\{(\\w+)}");
    private static final Pattern JUMP =
            Pattern.compile("(?:ssh://)?(?:(?<user>.+)@)?(?<host>\\[.+]|[^:]+)(?::(?<port>\\d{1,5}))?");

    String hostName() {
        return options.first("hostname", "%h").replace("%h", login.host()).toLowerCase(Locale.ROOT);
    }

    int port() {
        if (login.port() != 0) {
            return login.port();
        }
        String port = options.first("port", Integer.toString(Login.USUAL_PORT));
        if (!port.matches("\\d{1,5}")) {
            throw invalid("Port", port);
        }
        return Integer.parseInt(port);
    }

    String user() {
        return login.user().isEmpty() ? options.first("user", System.getProperty("user.name")) : login.user();
    }

    /** The name that the server's key goes by, without a port. */
    String keyName() {
        return options.first("hostkeyalias", hostName()).toLowerCase(Locale.ROOT);
    }

    /** The same with the port, which {@code ssh} leaves out for an alias. */
    String keyNameWithPort() {
        return options.first("hostkeyalias", "").isEmpty() ? "[" + keyName() + "]:" + port() : keyName();
    }

    /** The user's own come first. */
    List<Path> knownHostsFiles() {
        return Stream.concat(
                        files("userknownhostsfile", USUAL_KNOWN_HOSTS),
                        files("globalknownhostsfile", folder.isUsual() ? SYSTEM_KNOWN_HOSTS : List.of()))
                .toList();
    }

    List<Path> keyFiles() {
        return files("identityfile", USUAL_KEYS).toList();
    }

    /** Those that are named, and those that may lie beside the keys. */
    List<Path> certificateFiles() {
        return Stream.concat(
                        files("certificatefile", List.of()), keyFiles().stream().map(key -> Path.of(key + "-cert.pub")))
                .toList();
    }

    /** Whether the agent may offer only the keys that {@link #keyFiles} names. */
    boolean identitiesOnly() {
        return options.first("identitiesonly", "no").matches("(?i)yes|true");
    }

    /** The agent's socket; empty if there is none. */
    String agent() {
        String named = options.first("identityagent", "SSH_AUTH_SOCK");
        if (named.matches("\\$\\w+")) {
            return SshFolder.variable(named.substring(1), "");
        }
        return switch (named) {
            case NONE -> "";
            case "SSH_AUTH_SOCK" -> folder.agent();
            default -> expand(named);
        };
    }

    /** The hosts that {@code ProxyJump} names, in the order they are passed. */
    List<Login> jumps() {
        String named = options.first("proxyjump", NONE);
        List<Login> jumps = new ArrayList<>();
        for (String text : named.equalsIgnoreCase(NONE) ? new String[0] : named.split(",", -1)) {
            Matcher jump = JUMP.matcher(expand(text));
            if (!jump.matches()) {
                throw invalid("ProxyJump", named);
            }
            jumps.add(new Login(
                    jump.group("user") == null ? "" : jump.group("user"),
                    "",
                    jump.group("host").replaceAll("[\\[\\]]", ""),
                    jump.group("port") == null ? 0 : Integer.parseInt(jump.group("port"))));
        }
        return jumps;
    }

    boolean hasProxyCommand() {
        return !options.first("proxycommand", NONE).equalsIgnoreCase(NONE);
    }

    private Stream<Path> files(String keyword, List<String> usual) {
        return options.all(keyword, usual).stream()
                .filter(name -> !name.equalsIgnoreCase(NONE))
                .map(name -> folder.path().resolve(expand(name)));
    }

    /** Replaces a leading {@code ~}, tokens such as {@code %h}, and variables such as <code>${HOME}</code>. */
    private String expand(String text) {
        return TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(valueOf(token)));
    }

    private String valueOf(MatchResult token) {
        try {
            return switch (token.group()) {
                case "~", "%d" -> SshFolder.home();
                case "%%" -> "%";
                case "%h" -> hostName();
                case "%i" ->
                    Files.getAttribute(Path.of(SshFolder.home()), "unix:uid").toString();
                case "%k" -> options.first("hostkeyalias", login.host());
                case "%L" -> InetAddress.getLocalHost().getHostName().replaceFirst("\\..*", "");
                case "%l" -> InetAddress.getLocalHost().getHostName();
                case "%n" -> login.host();
                case "%p" -> Integer.toString(port());
                case "%r" -> user();
                case "%u" -> System.getProperty("user.name");
                default -> token.group(1) == null ? token.group() : SshFolder.variable(token.group(1), token.group());
            };
        } catch (IOException | UnsupportedOperationException e) {
            throw new IllegalArgumentException("cannot expand " + token.group(), e);
        }
    }

    private IllegalArgumentException invalid(String keyword, String value) {
        return new IllegalArgumentException(keyword + " " + value + " in " + folder.configFile() + " is not valid");
    }
}
