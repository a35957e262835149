package sheaf.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;

/** The source files under one folder, which is the site's own or a mount's, and what is wrong with them. */
abstract sealed class Tree permits LocalTree, RemoteTree {
    /** A symbolic link at a path of the site, and a place that it leads to. */
    record Link(String path, Path target) {}

    private static final int MAX_DEPTH = 100;

    private final NavigableMap<String, SourceFile> files = new TreeMap<>();
    private final NavigableMap<String, Diagnostic> problems = new TreeMap<>();

    abstract void scanAll();

    /** Looks again at these local files and folders. Returns false, with nothing done, if a full scan is needed. */
    abstract boolean scan(Set<Path> changed);

    /** Where the links among the files lead, or would if something were there. */
    abstract Set<Link> links();

    final NavigableMap<String, SourceFile> files() {
        return files;
    }

    final Collection<Diagnostic> problems() {
        return problems.values();
    }

    final void add(SourceFile file) {
        files.put(file.path(), file);
    }

    /** Drops what is known of a path and of all under it. */
    final void forget(String path) {
        for (NavigableMap<String, ?> entries : List.<NavigableMap<String, ?>>of(files, problems)) {
            entries.remove(path);
            entries.subMap(path + '/', path + (char) ('/' + 1)).clear();
        }
    }

    /** Whether a folder at this depth may be entered. If not, that is noted as an error. */
    final boolean checkDepth(String path, int depth) {
        if (depth > MAX_DEPTH) {
            refuse(path, "folders nest deeper here than the limit of " + MAX_DEPTH, "Move this one up.");
        }
        return depth <= MAX_DEPTH;
    }

    final void cannotRead(String path, IOException cause) {
        problems.put(path, FileFaults.cannotRead(path.isEmpty() ? "." : path, cause));
    }

    final void leaveOutSpecialFile(String path) {
        leaveOut(path, "this is not an ordinary file", "Move it out of the site.");
    }

    final void leaveOut(String path, String why, String hint) {
        problems.put(path, Diagnostic.warning(Position.of(path), why + ", so it is left out", hint));
    }

    final void refuse(String path, String why, String hint) {
        problems.put(path, Diagnostic.error(Position.of(path), why, hint));
    }
}
