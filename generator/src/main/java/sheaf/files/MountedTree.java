package sheaf.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;

/** A mount's files. The mount stays open between scans, since its files are read later. */
final class MountedTree implements AutoCloseable {
    private final Mount mount;
    private @Nullable Volume volume;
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
        if (volume != null && volume.isCurrent() && problem == null) {
            return;
        }
        close();
        try {
            volume = mount.address().open(mount.position());
            problem = flaw(volume, site);
        } catch (NoSuchFileException e) {
            problem = mount.error(
                    "there is no such file or folder", "Check the path. A relative one starts at the site's folder.");
        } catch (IOException e) {
            problem = mount.error(FileFaults.reason(e), "Check that it is whole and that you may read it.");
        } catch (SiteException e) {
            problem = e.diagnostic();
        }
    }

    /** Whether the site has a folder of content by this mount alone. */
    boolean givesContent() {
        return mount.isAllContent()
                || (mount.folder().isEmpty()
                        && volume != null
                        && Files.isDirectory(volume.root().resolve(Layout.CONTENT)));
    }

    void scanAll(Layout layout, Path output) {
        tree = null;
        if (volume == null || problem != null) {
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
            tree = new Tree(folder, volume, top(volume, folder), layout, output, Set.of(), mount);
            tree.scanAll();
        } catch (IOException | UncheckedIOException e) {
            tree = null;
            problem = mount.error("reading it failed part of the way", "Check the connection, and try again.");
        }
    }

    void scan(Set<Path> changed, Layout layout, Path output) {
        if (tree == null || volume == null || (volume.isLocal() && !tree.scan(changed))) {
            scanAll(layout, output);
        }
    }

    @Override
    public void close() {
        try {
            if (volume != null) {
                volume.close();
            }
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
        volume = null;
        tree = null;
    }

    private @Nullable Diagnostic flaw(Volume opened, Path site) throws IOException {
        if (!Files.readAttributes(opened.root(), BasicFileAttributes.class).isDirectory()) {
            return mount.error(
                    "it is not a folder", "Mount the folder that holds it, or write zip:// before a zip file.");
        }
        if (opened.isLocal()
                && (site.startsWith(opened.root()) || opened.root().startsWith(site.resolve(Layout.WORK)))) {
            return mount.error("Sheaf's own working files are there", "Mount a folder that does not hold the site.");
        }
        return null;
    }

    /** A theme's zip, as code hosts make them, often has everything in one folder that is named after a release. */
    private Path top(Volume opened, String folder) throws IOException {
        if (!(mount.address() instanceof Address.Zip)
                || !SitePaths.parent(folder).equals(Layout.THEMES)) {
            return opened.root();
        }
        try (Stream<Path> entries = Files.list(opened.root())) {
            List<Path> found =
                    entries.filter(entry -> !entry.endsWith("__MACOSX")).toList();
            boolean wrapped = found.size() == 1
                    && Files.isDirectory(found.get(0))
                    && !Layout.isSourceName(found.get(0).getFileName().toString());
            return wrapped ? found.get(0) : opened.root();
        }
    }
}
