package sheaf.markup.rst;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.text.Json;

/** Converts reStructuredText. It starts no process until it is asked, and then at most one for each thread that asks at once. */
public final class Docutils implements AutoCloseable {
    private static final String ABSENT = "reStructuredText needs Docutils, and no python3 on PATH has it";
    private static final String STOPPED =
            "Docutils stopped, or passed the limit of " + Python.PATIENCE_SECONDS + " seconds, on this text";

    private final String searchPath;
    private final Queue<Python> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean absent;

    /** The search path lists folders, as PATH does. */
    public Docutils(String searchPath) {
        this.searchPath = searchPath;
    }

    /** Whether a fault lies with the machine, so that the same text may do better another time. */
    public static boolean isToBlame(Diagnostic fault) {
        return fault.message().equals(ABSENT) || fault.message().equals(STOPPED);
    }

    /** Throws {@link SiteException}, at the given place, if there is no answer. */
    List<RstPart> convert(Map<String, Object> request, Position at) {
        Python python = idle.poll();
        python = python != null ? python : start(at);
        String answer = python.ask(Json.write(request));
        if (answer == null) {
            python.close();
            throw new SiteException(at, STOPPED, "Split it into several pages, and build again.");
        }
        idle.add(python);
        return RstPart.readAll(answer);
    }

    @Override
    public void close() {
        for (Python python = idle.poll(); python != null; python = idle.poll()) {
            python.close();
        }
    }

    /** A Python that the user installed may come before the system's, to which the package belongs, so all are tried. */
    private Python start(Position at) {
        for (Path program : absent ? List.<Path>of() : Python.onPath(searchPath)) {
            Python python = Python.start(program);
            if (python != null) {
                return python;
            }
        }
        absent = true;
        throw new SiteException(
                at,
                ABSENT,
                "Install it: apt install python3-docutils on Debian or Ubuntu, and else pip install docutils.");
    }
}
