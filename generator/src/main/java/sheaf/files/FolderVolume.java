package sheaf.files;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A folder that needs no opening.
 *
 * @param named the path that led to it, which may have links in it
 */
record FolderVolume(Path named, Path root) implements Volume {
    static Volume open(Address.Folder folder) throws IOException {
        return new FolderVolume(folder.path(), RealPaths.of(folder.path()));
    }

    @Override
    public boolean isCurrent() {
        try {
            return named.toRealPath().equals(root);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {}
}
