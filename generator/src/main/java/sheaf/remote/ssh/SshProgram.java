package sheaf.remote.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks {@code ssh -G}, which prints the options for a host and does not connect. */
final class SshProgram {
    /** A name that is neither an option nor special to a shell, where {@code Match exec} may put it. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w:][\\w.:+@-]*");

    /** A list of files is printed without quotes, so only a space before an absolute path surely parts two. */
    private static final Pattern BETWEEN_FILES = Pattern.compile(" (?=[/~]|[A-Za-z]:[/\\\\])");

    private static final List<String> FILES_WITH_DEFAULTS =
            List.of("identityfile", "userknownhostsfile", "globalknownhostsfile");

    private SshProgram() {}

    /** Null if {@code ssh} is missing, refuses its config, or cannot safely be given these names. */
    static @Nullable Options options(SshFolder folder, Login login) throws InterruptedIOException {
        if (!isPlain(login.host()) || !(login.user().isEmpty() || isPlain(login.user()))) {
            return null;
        }
        if (folder.isUsual()) {
            return ask(folder.ssh(), List.of(), login);
        }
        if (!Files.isRegularFile(folder.configFile())) {
            return null;
        }
        Options options = ask(folder.ssh(), List.of("-F", folder.configFile().toString()), login);
        Options defaults = ask(folder.ssh(), List.of("-F", "none"), login);
        if (options == null || defaults == null) {
            return null;
        }
        // The default files are in ~/.ssh and /etc/ssh, which this folder replaces.
        for (String keyword : FILES_WITH_DEFAULTS) {
            if (options.all(keyword, List.of()).equals(defaults.all(keyword, List.of()))) {
                options.remove(keyword);
            }
        }
        return options;
    }

    private static boolean isPlain(String name) {
        return PLAIN_NAME.matcher(name).matches();
    }

    private static @Nullable Options ask(String ssh, List<String> flags, Login login) throws InterruptedIOException {
        List<String> command = new ArrayList<>(List.of(ssh, "-G"));
        command.addAll(flags);
        if (!login.user().isEmpty()) {
            command.addAll(List.of("-l", login.user()));
        }
        if (login.port() != 0) {
            command.addAll(List.of("-p", Integer.toString(login.port())));
        }
        command.addAll(List.of("--", login.host()));
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.waitFor() == 0 ? parse(printed) : null;
        } catch (IOException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private static Options parse(String printed) {
        var options = new Options();
        printed.lines()
                .map(line -> line.split(" ", 2))
                .filter(line -> line.length == 2)
                .forEach(line ->
                        options.add(line[0], line[0].endsWith("knownhostsfile") ? files(line[1]) : List.of(line[1])));
        return options;
    }

    private static List<String> files(String list) {
        return List.of(BETWEEN_FILES.split(list, -1));
    }
}
