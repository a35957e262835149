package sheaf.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.files.Stat;
import sheaf.remote.RemoteFiles;

/** A mount's files. The mount stays open between scans, since its files are read later. */
final class MountedTree implements AutoCloseable {
    private final Mount mount;
    private @Nullable RemoteFiles remote;
    private @Nullable Tree tree;
    private @Nullable Diagnostic problem;

    MountedTree(Mount mount) {
        this.mount = mount;
    }

    Mount mount() {
        return mount;
    }

    Map<String, SourceFile> files() {
        return tree == null ? Map.of() : tree.files();
    }

    Set<Tree.Link> links() {
        return tree == null ? Set.of() : tree.links();
    }

    Collection<Diagnostic> problems() {
        if (problem != null) {
            return List.of(problem);
        }
        return tree == null ? List.of() : tree.problems();
    }

    /** Opens the mount, unless it is open and still shows what is at its address. */
    void refresh(Path site) {
        if (remote != null && remote.isCurrent() && problem == null) {
            return;
        }
        close();
        try {
            remote = mount.address().open(mount.position());
            problem = flaw(remote, site);
        } catch (NoSuchFileException e) {
            problem = mount.error(
                    "there is no such file or folder", "Check the path. A relative one starts at the site's folder.");
        } catch (IOException e) {
            problem = mount.error(FileFaults.reason(e), "Check that it is whole and that you may read it.");
        } catch (SiteException e) {
            problem = e.diagnostic();
        }
    }

    /** Whether this mount gives the site a {@code content/} folder. */
    boolean givesContent() {
        return mount.isAllContent()
                || (mount.folder().isEmpty() && remote != null && isFolder(remote, Layout.CONTENT + "/"));
    }

    void scanAll(Layout layout, Path output) {
        tree = null;
        if (remote == null || problem != null) {
            return;
        }
        String folder = layout.place(mount.folder());
        if (folder == null) {
            problem = mount.error(
                    "Sheaf reads nothing at " + mount.folder(),
                    layout.isBare() && mount.folder().startsWith(Layout.CONTENT)
                            ? "That name has another use in a site with no content folder. Make one, or choose another name."
                            : "Name a path under content, templates, static, data, logic, themes or translations.");
            return;
        }
        try {
            Path local = remote.localFolder();
            tree = local == null
                    ? new RemoteTree(folder, remote, top(remote, folder), layout, mount)
                    : new LocalTree(folder, local, layout, output, Set.of(), mount);
            tree.scanAll();
        } catch (IOException | UncheckedIOException e) {
            tree = null;
            problem = mount.error("reading it failed part of the way", "Check the connection, and try again.");
        }
    }

    void scan(Set<Path> changed, Layout layout, Path output) {
        if (tree == null || !tree.scan(changed)) {
            scanAll(layout, output);
        }
    }

    @Override
    public void close() {
        try {
            if (remote != null) {
                remote.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
        remote = null;
        tree = null;
    }

    private @Nullable Diagnostic flaw(RemoteFiles opened, Path site) throws IOException {
        Stat top = opened.stat("");
        if (top == null) {
            throw new NoSuchFileException(mount.shown());
        }
        if (top.kind() != Stat.Kind.FOLDER) {
            return mount.error(
                    "it is not a folder", "Mount the folder that holds it, or write zip:// before a zip file.");
        }
        Path local = opened.localFolder();
        if (local != null && (site.startsWith(local) || local.startsWith(site.resolve(Layout.WORK)))) {
            return mount.error("Sheaf's own working files are there", "Mount a folder that does not hold the site.");
        }
        return null;
    }

    /** A theme's zip, as code hosts make them, often has everything in one folder that is named after a release. */
    private String top(RemoteFiles opened, String folder) throws IOException {
        if (!mount.address().isArchive() || !SitePaths.parent(folder).equals(Layout.THEMES)) {
            return "";
        }
        List<String> names = opened.list("").stream()
                .map(RemoteFiles.Entry::name)
                .filter(name -> !name.equals("__MACOSX"))
                .toList();
        boolean wrapped =
                names.size() == 1 && isFolder(opened, names.get(0) + "/") && !Layout.isSourceName(names.get(0));
        return wrapped ? names.get(0) + "/" : "";
    }

    /** False for what cannot be read, which the scan then reports. */
    private static boolean isFolder(RemoteFiles opened, String folder) {
        try {
            Stat stat = opened.stat(folder);
            return stat != null && stat.kind() == Stat.Kind.FOLDER;
        } catch (IOException e) {
            return false;
        }
    }
}
