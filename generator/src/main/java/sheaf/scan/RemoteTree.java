package sheaf.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.files.Stat;
import sheaf.remote.RemoteFiles;

/** The source files of a mount that is not a local folder, such as a zip or a server. Links are left out. */
final class RemoteTree extends Tree {
    private record RemoteLocation(RemoteFiles remote, String path) implements SourceFile.Location {
        @Override
        public InputStream open() throws IOException {
            return remote.get(path);
        }
    }

    private final String prefix;
    private final RemoteFiles remote;
    private final String top;
    private final Layout layout;
    private final Mount mount;
    private long started;

    /**
     * Reads nothing yet.
     *
     * @param prefix the folder of the site at which the files appear
     * @param top the remote folder that they are in
     */
    RemoteTree(String prefix, RemoteFiles remote, String top, Layout layout, Mount mount) {
        this.prefix = prefix;
        this.remote = remote;
        this.top = top;
        this.layout = layout;
        this.mount = mount;
    }

    @Override
    void scanAll() {
        started = System.currentTimeMillis();
        walk(prefix, 0);
    }

    /** A change to a local file leaves these as they are. A zip that changes is opened again, and gets a new tree. */
    @Override
    boolean scan(Set<Path> changed) {
        return true;
    }

    @Override
    Set<Link> links() {
        return Set.of();
    }

    private void walk(String folder, int depth) {
        try {
            for (RemoteFiles.Entry entry : remote.list(remotePath(folder))) {
                String name = entry.name();
                if (!isPlain(name)) {
                    leaveOut(
                            folder + SitePaths.name(name),
                            "this name could lead out of its folder",
                            "Rename the file.");
                } else if (layout.admits(folder, name)) {
                    visit(folder + name, entry, depth + 1);
                }
            }
        } catch (NoSuchFileException ignored) {
            // The folder was deleted after its parent was listed.
        } catch (IOException e) {
            cannotRead(folder, e);
        }
    }

    private void visit(String path, RemoteFiles.Entry entry, int depth) {
        try {
            Stat stat = entry.stat();
            if (stat == null || path.equals(Layout.SETTINGS)) {
                return;
            }
            switch (stat.kind()) {
                case FILE -> {
                    String place = remotePath(path);
                    long stamp = mount.stamp(remote.stamp(stat, started), place);
                    add(new SourceFile(path, new RemoteLocation(remote, place), stat.size(), stamp));
                }
                case FOLDER -> {
                    if (checkDepth(path, depth)) {
                        walk(path + "/", depth);
                    }
                }
                case LINK -> leaveOut(path, "this is a link on a server", "Mount the folder that it leads to.");
                case OTHER -> leaveOutSpecialFile(path);
            }
        } catch (IOException e) {
            cannotRead(path, e);
        }
    }

    private String remotePath(String path) {
        return top + path.substring(prefix.length());
    }

    /** A zip or a server can list names that no real folder could hold. */
    private static boolean isPlain(String name) {
        return !name.isEmpty()
                && !name.equals(".")
                && !name.equals("..")
                && name.chars().noneMatch(c -> c == '/' || c == '\\' || c == 0);
    }
}
