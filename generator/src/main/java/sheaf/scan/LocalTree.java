package sheaf.scan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.files.Stat;

/** The source files under a folder on this machine: the site's own, or a mount's. No link may lead out of it. */
final class LocalTree extends Tree {
    private static final int MAX_LINKS_IN_A_ROW = 40;

    private final String prefix;
    private final Path root;
    private final Layout layout;
    private final Path output;
    private final Set<Path> omitted;
    private final @Nullable Mount mount;
    private final Set<Link> links = new HashSet<>();
    private boolean complete;
    private long started;

    /**
     * Reads nothing yet.
     *
     * @param prefix the folder of the site at which the files appear
     * @param omitted folders to pass over, beside the output
     * @param mount null for the site's own files
     */
    LocalTree(String prefix, Path root, Layout layout, Path output, Set<Path> omitted, @Nullable Mount mount) {
        this.prefix = prefix;
        this.root = root;
        this.layout = layout;
        this.output = output;
        this.omitted = omitted;
        this.mount = mount;
    }

    @Override
    Set<Link> links() {
        return links;
    }

    @Override
    void scanAll() {
        started = System.currentTimeMillis();
        complete = true;
        walk(prefix, root, 0);
    }

    /** Adds a folder that never changes. */
    void include(String folder, Path location) {
        walk(folder, location, 1);
    }

    @Override
    boolean scan(Set<Path> changed) {
        if (!complete || changed.stream().anyMatch(path -> root.startsWith(path) || isGarbled(path))) {
            return false;
        }
        started = System.currentTimeMillis();
        for (Path location : changed) {
            if (layout.admits(prefix, root, location)
                    && !location.startsWith(output)
                    && omitted.stream().noneMatch(location::startsWith)) {
                String path = prefix + SitePaths.shown(root, location);
                forget(path);
                visit(path, location, root.relativize(location).getNameCount());
            }
        }
        return true;
    }

    private void walk(String folder, Path location, int depth) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(location)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (layout.admits(folder, name)) {
                    if (isGarbled(entry.getFileName())) {
                        refuseName(folder, entry);
                    } else {
                        visit(folder + name, entry, depth + 1);
                    }
                }
            }
        } catch (NoSuchFileException e) {
            // The folder was deleted during the walk, as when git switches branches.
            complete = false;
        } catch (IOException e) {
            cannotRead(folder, e);
        } catch (DirectoryIteratorException e) {
            cannotRead(folder, requireNonNull(e.getCause()));
        }
    }

    /** Whether a path holds bytes that are not text. Java reads each as U+FFFD, so two such paths can read alike. */
    private static boolean isGarbled(Path path) {
        String text = path.toString();
        try {
            return text.indexOf('\uFFFD') >= 0
                    && !path.equals(path.getFileSystem().getPath(text));
        } catch (InvalidPathException e) {
            return true;
        }
    }

    /** The name is shown as in a URL, which spells out its bytes. */
    private void refuseName(String folder, Path entry) {
        // A change to this file could not be matched with its message, so only a full scan is safe.
        complete = false;
        refuse(
                folder + SitePaths.name(entry.toUri().getRawPath()),
                "this name is not UTF-8 (each % and two digits stands for one of its bytes)",
                "Rename it. If the name is UTF-8, run Sheaf in a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }

    private void visit(String path, Path location, int depth) {
        try {
            Stat stat = Stat.of(location);
            if (stat == null || (mount != null && path.equals(Layout.SETTINGS))) {
                return;
            }
            switch (stat.kind()) {
                case FILE -> add(new SourceFile(path, location, stat.size(), stamp(stat, location)));
                case FOLDER -> {
                    if (checkDepth(path, depth) && !isPassedOver(location)) {
                        walk(path + "/", location, depth);
                    }
                }
                case LINK -> follow(path, location, depth);
                case OTHER -> leaveOutSpecialFile(path);
            }
        } catch (IOException e) {
            cannotRead(path, e);
        }
    }

    private boolean isPassedOver(Path folder) {
        return folder.equals(output) || omitted.contains(folder) || layout.isWrittenBySheaf(folder);
    }

    private long stamp(Stat stat, Path location) {
        long stamp = stat.trustedStamp(started);
        return mount == null ? stamp : mount.stamp(stamp, location.toString());
    }

    private void follow(String path, Path link, int depth) throws IOException {
        // A change is reported at a link's target and not at the link, so from here on only a full scan is safe.
        complete = false;
        noteTargets(path, link);
        if (!Files.exists(link)) {
            leaveOut(path, "this link leads nowhere", "Mend or delete the link.");
            return;
        }
        Path target = link.toRealPath();
        String outside = "this link leads out of " + (mount == null ? "the site" : "its mount");
        String hint = "Copy what it leads to into the site, or name its folder under [mounts] in site.ini.";
        if (!target.startsWith(root) && Layout.isSourceName(path)) {
            refuse(path, outside, hint);
        } else if (!target.startsWith(root)) {
            leaveOut(path, outside, hint);
        } else if (isAbove(target, path.substring(prefix.length()))) {
            leaveOut(path, "this link leads to a folder that holds it", "Delete the link.");
        } else if (isOutputOrHidden(target)) {
            leaveOut(path, "this link leads into the output or a hidden file", "Copy what it leads to into the site.");
        } else {
            visit(path, target, depth);
        }
    }

    /** Notes each place on the way from a link to its end, since a change at any of them changes what it gives. */
    private void noteTargets(String path, Path link) throws IOException {
        Path step = link;
        for (int count = 0; count < MAX_LINKS_IN_A_ROW && Files.isSymbolicLink(step); count++) {
            step = step.resolveSibling(Files.readSymbolicLink(step));
            for (Path target : List.of(step.normalize(), RealPaths.of(step))) {
                if (target.startsWith(root) && !isOutputOrHidden(target)) {
                    links.add(new Link(path, target));
                }
            }
        }
    }

    private boolean isOutputOrHidden(Path target) {
        return target.startsWith(output) || ("/" + SitePaths.shown(root, target)).contains("/.");
    }

    private boolean isAbove(Path target, String relative) throws IOException {
        String folder = relative;
        while (!folder.isEmpty()) {
            folder = SitePaths.parent(folder);
            if (root.resolve(folder).toRealPath().startsWith(target)) {
                return true;
            }
        }
        return false;
    }
}
