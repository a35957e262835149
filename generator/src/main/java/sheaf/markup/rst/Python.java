package sheaf.markup.rst;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running Python that converts one text after another. One thread uses it at a time. */
final class Python implements AutoCloseable {
    /** For one text. Docutils takes quadratic time over some. */
    static final int PATIENCE_SECONDS = 120;

    private static final List<String> NAMES = List.of("python3", "python3.exe", "python.exe");

    /** Windows would spoil the quotes in a script given as an argument, so it comes as the first line of input. */
    private static final String LOADER = "import sys; exec(bytes.fromhex(sys.stdin.buffer.readline().decode()))";

    private final Process process;
    private final BufferedReader answers;

    private Python(Process process) {
        this.process = process;
        answers = process.inputReader(UTF_8);
    }

    /** Each Python in a list of folders such as PATH, in order. */
    static List<Path> onPath(String folders) {
        List<Path> found = new ArrayList<>();
        for (String folder : folders.split(File.pathSeparator, -1)) {
            for (String name : NAMES) {
                var file = new File(folder, name);
                // A relative folder could be the site's, which must not choose what is run.
                if (!folder.isEmpty() && file.isAbsolute() && file.isFile() && file.canExecute()) {
                    found.add(file.toPath());
                }
            }
        }
        return found;
    }

    /** Null if the program does not run, or has no Docutils. */
    static @Nullable Python start(Path program) {
        try (InputStream script = requireNonNull(Python.class.getResourceAsStream("rst.py"))) {
            var builder =
                    new ProcessBuilder(program.toString(), "-c", LOADER).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().keySet().removeIf(name -> name.startsWith("SHEAF_KEY_"));
            String code = HexFormat.of().formatHex(script.readAllBytes());
            var python = new Python(builder.start());
            if ("ready".equals(python.ask(code))) {
                return python;
            }
            python.close();
            return null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Sends a line, and gives the one that comes back; null if the process ends first, or is ended for taking too long. */
    @Nullable
    String ask(String line) {
        var answered = new CompletableFuture<Boolean>();
        CompletableFuture<?> watchdog = answered.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .thenAccept(inTime -> {
                    if (!inTime) {
                        close();
                    }
                });
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            return answers.readLine();
        } catch (IOException e) {
            return null;
        } finally {
            answered.complete(true);
            watchdog.join();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
