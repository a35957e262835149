package sheaf.publish.folder;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.files.Stat;
import sheaf.remote.RemoteFiles;
import sheaf.text.Digest;

/** Inspects and deletes the files of a target. It never deletes through a link. Any thread may use it. */
final class TargetFiles {
    private final RemoteFiles remote;
    private final Map<String, Optional<Stat>> folders = new ConcurrentHashMap<>();

    TargetFiles(RemoteFiles remote) {
        this.remote = remote;
    }

    boolean isLocal() {
        return remote.localFolder() != null;
    }

    /** The file or link that stood, when first looked at, where a path needs a folder; null if there is none. */
    @Nullable
    String obstacleAbove(String path) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String above = path.substring(0, slash);
            Optional<Stat> stat = folders.get(above);
            if (stat == null) {
                stat = Optional.ofNullable(stat(above));
                folders.put(above, stat);
            }
            if (stat.isEmpty()) {
                return null;
            }
            if (stat.get().kind() != Stat.Kind.FOLDER) {
                return above;
            }
        }
        return null;
    }

    @Nullable
    Stat stat(String path) throws IOException {
        return remote.stat(path);
    }

    long digest(String path) throws IOException {
        try (InputStream in = remote.get(path)) {
            return Digest.of(in);
        }
    }

    /** The paths of the files and links under a folder, at any depth. */
    List<String> filesUnder(String folder) throws IOException {
        return walk(folder + "/").stream().filter(path -> !path.endsWith("/")).toList();
    }

    /** Removes what an interrupted {@link RemoteFiles#put} left. */
    void deletePartial(String path) throws IOException {
        if (obstacleAbove(path) == null) {
            remote.delete(RemoteFiles.partial(path));
        }
    }

    /** Deletes a file, and then the folders that this leaves empty. */
    void delete(String path) throws IOException {
        if (obstacleAbove(path) != null) {
            return;
        }
        Stat stat = stat(path);
        if (stat != null && stat.kind() != Stat.Kind.FOLDER) {
            remote.delete(path);
        }
        try {
            for (String folder = SitePaths.parent(path); !folder.isEmpty(); folder = SitePaths.parent(folder)) {
                remote.delete(folder);
            }
        } catch (IOException expected) {
            // This folder still holds something. SFTP reports that as a failure like any other.
        }
    }

    /** Deletes a folder that holds nothing but folders. */
    void deleteEmptyTree(String folder) throws IOException {
        if (isFolder(stat(folder))) {
            for (String path : walk(folder + "/")) {
                if (path.endsWith("/")) {
                    remote.delete(path);
                }
            }
        }
    }

    /** A folder and all under it. Each folder's path ends in a slash, and comes after what the folder holds. */
    private List<String> walk(String folder) throws IOException {
        List<String> paths = new ArrayList<>();
        for (RemoteFiles.Entry entry : remote.list(folder)) {
            String path = folder + entry.name();
            paths.addAll(isFolder(entry.stat()) ? walk(path + "/") : List.of(path));
        }
        paths.add(folder);
        return paths;
    }

    private static boolean isFolder(@Nullable Stat stat) {
        return stat != null && stat.kind() == Stat.Kind.FOLDER;
    }
}
