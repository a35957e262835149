package sheaf.publish.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.remote.Passwords;

/**
 * Runs the {@code git} program, never through a shell.
 *
 * @param variables are added to its environment
 */
public record Git(Path folder, Map<String, String> variables) {
    /** These are set when Sheaf runs in a hook, and would turn git on the user's own repository. */
    private static final List<String> INHERITED = List.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_INDEX_FILE",
            "GIT_COMMON_DIR",
            "GIT_OBJECT_DIRECTORY",
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "GIT_QUARANTINE_PATH",
            "GIT_SHALLOW_FILE",
            "GIT_NAMESPACE",
            "GIT_PREFIX");

    /** The status by which a command says no. One that could not tell has a higher one. */
    private static final int NO = 1;

    private record Answer(int status, String out, String err) {}

    Git in(Path other) {
        return new Git(other, variables);
    }

    Git with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(more);
        return new Git(folder, all);
    }

    /** Gives the standard output of a command that must succeed. */
    String run(String... arguments) throws IOException {
        return feed("", arguments);
    }

    /** The same, with this as its standard input. */
    String feed(String input, String... arguments) throws IOException {
        Answer answer = call(input, arguments);
        if (answer.status() != 0) {
            throw new Failure(arguments[0], answer.err());
        }
        return answer.out();
    }

    /** Gives the standard output of a command, or nothing if its answer is no. An error is a {@link Failure}. */
    Optional<String> find(String... arguments) throws IOException {
        Answer answer = call("", arguments);
        return switch (answer.status()) {
            case 0 -> Optional.of(answer.out());
            case NO -> Optional.empty();
            default -> throw new Failure(arguments[0], answer.err());
        };
    }

    /** False for an error too, so a guard must use {@link #find}. */
    boolean succeeds(String... arguments) throws IOException {
        return call("", arguments).status() == 0;
    }

    /** A command has failed. */
    public static final class Failure extends IOException {
        private final String said;

        private Failure(String command, String said) {
            super("git " + command + " failed");
            this.said = Passwords.hidden(said.strip());
        }

        public String said() {
            return said;
        }
    }

    private Answer call(String input, String... arguments) throws IOException {
        Process process = start(arguments);
        // Each pipe has its own thread, or one that filled up would stop the others.
        FutureTask<byte[]> out = inBackground(process.getInputStream()::readAllBytes);
        FutureTask<byte[]> err = inBackground(process.getErrorStream()::readAllBytes);
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException ignored) {
            // It has ended early, and its status and message say why.
        }
        try {
            return new Answer(process.waitFor(), new String(out.get(), UTF_8), new String(err.get(), UTF_8));
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            throw new IOException("git's answer was lost", e);
        }
    }

    private Process start(String... arguments) {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        INHERITED.forEach(builder.environment()::remove);
        // Some failures can be told apart only by their words.
        builder.environment().put("LANGUAGE", "en");
        builder.environment().putAll(variables);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new SiteException(
                    Position.of("git"),
                    "publishing to a branch needs this program, and it does not start",
                    "Install git and put it on PATH.");
        }
    }

    private static FutureTask<byte[]> inBackground(Callable<byte[]> reader) {
        var task = new FutureTask<>(reader);
        new Thread(task, "sheaf-git").start();
        return task;
    }
}
