package sheaf.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.Program;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.remote.FolderAddress;

/**
 * Keeps the list of a site's source files, its own and the mounted ones, by walking all its folders or only those that
 * are known to have changed. Mounted files can be read until the next scan, or until it is closed.
 */
public final class Scanner implements AutoCloseable {
    private final Path root;
    private final Path output;
    private final OtherFiles others;
    private final List<MountedTree> mounted = new ArrayList<>();
    private NavigableMap<String, SourceFile> files = new TreeMap<>();
    private Layout layout;
    private @Nullable Tree own;
    private Set<Path> moved = Set.of();
    private volatile @Nullable Mounts mounts;
    private volatile boolean contentIsMounted;
    private volatile List<Tree.Link> links = List.of();

    /** Both paths are real ones, with no links in them. */
    public Scanner(Path root, Path output) {
        this.root = root;
        this.output = output;
        others = new OtherFiles(root, output);
        this.layout = Layout.of(root, false);
    }

    public Layout layout() {
        return layout;
    }

    /** The files by path, the built-in theme's among them. The next scan may change this map. */
    public NavigableMap<String, SourceFile> files() {
        return Collections.unmodifiableNavigableMap(files);
    }

    /**
     * A source, or any other file in the site's folder, which then counts as a source for {@link #isSource}. Null if there
     * is none. Any thread may ask.
     *
     * @throws SiteException if the file must not be read
     */
    public @Nullable SourceFile find(String path) {
        SourceFile source = files.get(path);
        if (source != null) {
            for (Tree.Link link : links) {
                if ((path + "/").startsWith(link.path() + "/")) {
                    others.checkLink(path, link.target(), layout);
                }
            }
            return source;
        }
        List<Path> renamed = new ArrayList<>();
        mounts().all().forEach(mount -> renamed.addAll(mount.places()));
        links.forEach(link -> renamed.add(link.target()));
        return others.find(path, layout, renamed);
    }

    /** The address, as it is shown, of the mount that gives a file; null if it is the site's own. */
    public @Nullable String mountOf(SourceFile file) {
        for (MountedTree tree : mounted) {
            if (file.equals(tree.files().get(file.path()))) {
                return tree.mount().shown();
            }
        }
        return null;
    }

    public Collection<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>(mounts().problems());
        problems.addAll(own == null ? List.of() : own.problems());
        for (MountedTree tree : mounted) {
            problems.addAll(tree.problems());
        }
        return problems;
    }

    /**
     * Looks at everything.
     *
     * @throws SiteException if the output lies in a mount or holds one
     */
    public void scanAll() {
        own = null;
        remount();
        layout = refresh();
        moved = moved();
        var tree = new LocalTree("", root, layout, output, moved, null);
        tree.scanAll();
        tree.include(Layout.BUILT_IN_THEME, Program.folder("theme"));
        for (MountedTree each : mounted) {
            each.scanAll(layout, output);
        }
        own = tree;
        merge(tree);
    }

    /** Looks again at these files and folders, and takes all others, and those on servers, to be as they were. */
    public void scan(Set<Path> changed) {
        Tree tree = own;
        if (tree == null
                || changed.contains(root.resolve(Layout.SETTINGS))
                || !layout.equals(refresh())
                || !moved.equals(moved())
                || !tree.scan(changed)) {
            scanAll();
            return;
        }
        for (MountedTree each : mounted) {
            each.scan(changed, layout, output);
        }
        merge(tree);
    }

    /** The folders in which a change to a local source would show. Any thread may ask. */
    public List<Path> roots() {
        List<Path> roots = new ArrayList<>(List.of(root));
        roots.addAll(mounts().rootsOutside(root));
        return roots;
    }

    /** Whether a change at this place could change the site. Any thread may ask. */
    public boolean isSource(Path location) {
        if (location.startsWith(output)) {
            return false;
        }
        Layout now = Layout.of(root, contentIsMounted);
        for (Mount mount : mounts().all()) {
            String folder = now.place(mount.folder());
            for (Path place : mount.places()) {
                if (place.startsWith(location) || (folder != null && now.admits(folder, place, location))) {
                    return true;
                }
            }
        }
        for (Tree.Link link : links) {
            if (link.target().startsWith(location) || now.admits(link.path() + "/", link.target(), location)) {
                return true;
            }
        }
        return location.equals(root) || others.isWatched(location) || now.admits("", root, location);
    }

    @Override
    public void close() {
        for (MountedTree tree : mounted) {
            tree.close();
        }
    }

    private Mounts mounts() {
        Mounts known = mounts;
        return known != null ? known : Mounts.read(root);
    }

    private void remount() {
        Mounts wanted = Mounts.read(root);
        if (!wanted.equals(mounts)) {
            close();
            mounted.clear();
            for (Mount mount : wanted.all()) {
                mounted.add(new MountedTree(mount));
            }
            mounts = wanted;
        }
    }

    /** Opens the mounts that need it, and gives the layout that the site has with them. */
    private Layout refresh() {
        Mount clash = mounts().overlapping(new FolderAddress(output));
        if (clash != null) {
            own = null;
            throw new SiteException(clash.error(
                    "it overlaps the output folder, " + SitePaths.shown(root, output),
                    "Mount another folder, or choose another output with --output."));
        }
        boolean content = false;
        for (MountedTree tree : mounted) {
            tree.refresh(root);
            content |= tree.givesContent();
        }
        contentIsMounted = content;
        return Layout.of(root, content);
    }

    /** The folders among loose notes that are mounted as content or as a theme, and so are not read at their own path. */
    private Set<Path> moved() {
        Set<Path> folders = new HashSet<>();
        for (Mount mount : layout.isBare() ? mounts().all() : List.<Mount>of()) {
            String folder = layout.place(mount.folder());
            if (folder != null && (layout.isContent(folder) || folder.startsWith(Layout.THEMES))) {
                for (Path place : mount.places()) {
                    if (place.startsWith(root) && layout.isContent(SitePaths.shown(root, place))) {
                        folders.add(place);
                    }
                }
            }
        }
        return folders;
    }

    /** The site's own file hides a mounted one. */
    private void merge(Tree tree) {
        files = mounted.isEmpty() ? tree.files() : new TreeMap<>(tree.files());
        List<Tree.Link> found = new ArrayList<>(tree.links());
        for (MountedTree each : mounted) {
            each.files().forEach(files::putIfAbsent);
            found.addAll(each.links());
        }
        links = found;
    }
}
