package sheaf.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Keeps the list of a site's source files, by walking all its folders or only those that are known to have changed. */
public final class Scanner {
    private static final int MAX_DEPTH = 100;

    private final Path root;
    private final Path output;
    private final NavigableMap<String, SourceFile> files = new TreeMap<>();
    private final NavigableMap<String, Diagnostic> problems = new TreeMap<>();
    private Layout layout;
    private boolean complete;
    private long started;

    /** Both paths are real ones, with no links in them. */
    public Scanner(Path root, Path output) {
        this.root = root;
        this.output = output;
        this.layout = Layout.of(root);
    }

    public Layout layout() {
        return layout;
    }

    /** The files by path, the built-in theme's among them. The next scan changes this map. */
    public NavigableMap<String, SourceFile> files() {
        return Collections.unmodifiableNavigableMap(files);
    }

    public Collection<Diagnostic> problems() {
        return problems.values();
    }

    public void scanAll() {
        started = System.currentTimeMillis();
        layout = Layout.of(root);
        complete = true;
        files.clear();
        problems.clear();
        walk("", root, 0);
        walk(Layout.BUILT_IN_THEME, Program.folder("theme"), 1);
    }

    /** Looks again at these files and folders, and takes all others to be as they were. */
    public void scan(Set<Path> changed) {
        if (!complete || changed.contains(root) || !layout.equals(Layout.of(root))) {
            scanAll();
            return;
        }
        started = System.currentTimeMillis();
        for (Path location : changed) {
            if (isSource(location)) {
                String path = SitePaths.shown(root, location);
                forget(files, path);
                forget(problems, path);
                visit(path, location, root.relativize(location).getNameCount());
            }
        }
    }

    /** Whether a change at this place could change the site. Any thread may ask. */
    public boolean isSource(Path location) {
        if (!location.startsWith(root) || location.startsWith(output)) {
            return false;
        }
        for (Path folder = location; folder != null && !folder.equals(root); folder = folder.getParent()) {
            if (isOutput(folder)) {
                return false;
            }
        }
        return location.equals(root) || Layout.of(root).admits(SitePaths.shown(root, location));
    }

    private static void forget(NavigableMap<String, ?> entries, String path) {
        entries.remove(path);
        entries.subMap(path + '/', path + (char) ('/' + 1)).clear();
    }

    private static boolean isOutput(Path folder) {
        return Files.exists(folder.resolve(Layout.MANIFEST));
    }

    private void walk(String folder, Path location, int depth) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(location)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (layout.admits(folder, name)) {
                    visit(folder + name, entry, depth + 1);
                }
            }
        } catch (NoSuchFileException e) {
            // It went while it was being walked, as folders do under a branch switch.
            complete = false;
        } catch (IOException e) {
            problems.put(folder, FileFaults.cannotRead(folder.isEmpty() ? "." : folder, e));
        } catch (DirectoryIteratorException e) {
            problems.put(folder, FileFaults.cannotRead(folder, requireNonNull(e.getCause())));
        }
    }

    private void visit(String path, Path location, int depth) {
        try {
            Stat stat = Stat.of(location);
            if (stat == null) {
                return;
            }
            switch (stat.kind()) {
                case FILE -> {
                    long stamp = stat.isRacy(started) ? SourceFile.DOUBTFUL : stat.stamp();
                    files.put(path, new SourceFile(path, location, stat.size(), stamp));
                }
                case FOLDER -> {
                    if (depth > MAX_DEPTH) {
                        refuse(path, "folders nest deeper here than the limit of " + MAX_DEPTH, "Move this one up.");
                    } else if (!location.equals(output) && !isOutput(location)) {
                        walk(path + "/", location, depth);
                    }
                }
                case LINK -> follow(path, location, depth);
                case OTHER -> leaveOut(path, "this is not an ordinary file", "Move it out of the site.");
            }
        } catch (IOException e) {
            problems.put(path, FileFaults.cannotRead(path, e));
        }
    }

    private void follow(String path, Path link, int depth) throws IOException {
        // A change is reported at a link's target and not at the link, so from here on only a full scan is safe.
        complete = false;
        if (!Files.exists(link)) {
            leaveOut(path, "this link leads nowhere", "Mend or delete the link.");
            return;
        }
        Path target = link.toRealPath();
        String hint = "Copy what it leads to into the site.";
        if (!target.startsWith(root) && Layout.isSourceName(path)) {
            refuse(path, "this link leads out of the site", hint);
        } else if (!target.startsWith(root)) {
            leaveOut(path, "this link leads out of the site", hint);
        } else if (isAbove(target, path)) {
            leaveOut(path, "this link leads to a folder that holds it", "Delete the link.");
        } else if (target.startsWith(output) || ("/" + SitePaths.shown(root, target)).contains("/.")) {
            leaveOut(path, "this link leads into the output or a hidden file", hint);
        } else {
            visit(path, target, depth);
        }
    }

    private boolean isAbove(Path target, String path) throws IOException {
        String folder = path;
        while (!folder.isEmpty()) {
            folder = SitePaths.parent(folder);
            if (root.resolve(folder).toRealPath().startsWith(target)) {
                return true;
            }
        }
        return false;
    }

    private void leaveOut(String path, String why, String hint) {
        problems.put(path, Diagnostic.warning(Position.of(path), why + ", so it is left out", hint));
    }

    private void refuse(String path, String why, String hint) {
        problems.put(path, Diagnostic.error(Position.of(path), why, hint));
    }
}
