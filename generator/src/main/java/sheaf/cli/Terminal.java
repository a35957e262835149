package sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import sheaf.files.SourceFile;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;

/** The standard streams. Results go to standard output, and all that is said about them to standard error. */
final class Terminal implements BuildListener {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable ProgressBar bar;

    /** Only an interactive terminal gets a progress bar. */
    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        bytes = out;
        this.out = writer(out);
        this.err = writer(err);
        bar = interactive ? new ProgressBar(this.err, System::nanoTime) : null;
    }

    static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                isInteractive());
    }

    BufferedReader in() {
        return new BufferedReader(new InputStreamReader(in, UTF_8));
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        if (bar != null) {
            bar.clear();
        }
        return err;
    }

    /** Prints a file's bytes as they are. */
    void copy(SourceFile file) throws IOException {
        out.flush();
        try (InputStream in = file.open()) {
            in.transferTo(bytes);
        }
    }

    void show(Problem problem) {
        err().println(problem.format());
    }

    void flush() {
        out.flush();
        err().flush();
    }

    @Override
    public void waiting() {
        err().println("Waiting for another build of this site to end...");
        flush();
    }

    @Override
    public void progress(String stage, int done, int total) {
        if (bar != null) {
            bar.show(stage, done, total);
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    }

    /** Only the launcher can tell: Java's console says nothing of standard error, and differs between releases. */
    private static boolean isInteractive() {
        return Boolean.getBoolean("sheaf.terminal") && !"dumb".equals(System.getenv("TERM"));
    }
}
