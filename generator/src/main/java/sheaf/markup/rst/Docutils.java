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
    private final String searchPath;
    private final Queue<Python> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean absent;

    /** The search path lists folders, as PATH does. */
    public Docutils(String searchPath) {
        this.searchPath = searchPath;
    }

    /** Throws {@link SiteException}, at the given place, if there is no answer. */
    List<RstPart> convert(Map<String, Object> request, Position at) {
        Python python = idle.poll();
        python = python != null ? python : start(at);
        String answer = python.ask(Json.write(request));
        if (answer == null) {
            python.close();
            throw new SiteException(
                    Diagnostic.Kind.TOOL_FAILURE,
                    at,
                    "Docutils stopped, or passed the limit of " + Python.PATIENCE_SECONDS + " seconds, on this text",
                    "Split it into several pages, and build again.");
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

    /** Tries every Python on the path, since Docutils may be installed for one that is not the first. */
    private Python start(Position at) {
        for (Path program : absent ? List.<Path>of() : Python.onPath(searchPath)) {
            Python python = Python.start(program);
            if (python != null) {
                return python;
            }
        }
        absent = true;
        throw new SiteException(
                Diagnostic.Kind.TOOL_FAILURE,
                at,
                "reStructuredText needs Docutils, and no python3 on PATH has it",
                "Install it: apt install python3-docutils on Debian or Ubuntu, and else pip install docutils.");
    }
}
