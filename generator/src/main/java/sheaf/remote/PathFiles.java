package sheaf.remote;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.files.Stat;
import sheaf.search.Entry;

/** The files under a folder in one of Java's file systems. A file is written under another name and then renamed. */
public abstract class PathFiles implements RemoteFiles {
    private final Path root;

    private record PathEntry(String name, Path path) implements Entry {
        @Override
        public @Nullable Stat stat() throws IOException {
            return Stat.of(path);
        }
    }

    protected PathFiles(Path root) {
        this.root = root;
    }

    final Path root() {
        return root;
    }

    /** Renames a file over another, in one step if the file system can. */
    protected void replace(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        Path parent = at(folder);
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(parent)) {
            for (Path path : paths) {
                // A listed name with a slash in it leads to another folder. It keeps its slashes, so that it is
                // noticed.
                entries.add(new PathEntry(
                        String.valueOf(parent.equals(path.getParent()) ? path.getFileName() : path), path));
            }
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
        return entries;
    }

    @Override
    public @Nullable Stat stat(String path) throws IOException {
        return path.isEmpty() || path.endsWith("/") ? Stat.followingLinks(at(path)) : Stat.of(at(path));
    }

    @Override
    public InputStream get(String path) throws IOException {
        return Files.newInputStream(at(path));
    }

    @Override
    public void put(String path, Path source) throws IOException {
        Path partial = at(RemoteFiles.partial(path));
        try {
            try (OutputStream out = create(partial)) {
                Files.copy(source, out);
            }
            replace(partial, at(path));
        } catch (IOException e) {
            try {
                Files.deleteIfExists(partial);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    @Override
    public void putPrivate(String path, byte[] bytes) throws IOException {
        Path partial = at(path + ".part");
        try (OutputStream out = create(partial)) {
            out.write(bytes);
        }
        hideFromOtherUsers(partial);
        replace(partial, at(path));
    }

    @Override
    public void delete(String path) throws IOException {
        Files.deleteIfExists(at(path));
    }

    private Path at(String path) {
        return path.isEmpty() ? root : root.resolve(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
    }

    /** A web server mostly runs as another user, who then cannot read the file. */
    private static void hideFromOtherUsers(Path file) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(PosixFilePermissions.fromString("rw-r-----"));
            }
        } catch (IOException ignored) {
            // Some disks and servers have no permissions to set.
        }
    }

    /** Most files go into folders that exist, so the folder is made only if the first try fails. */
    private static OutputStream create(Path file) throws IOException {
        try {
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            makeFolder(requireNonNull(file.getParent()));
            Files.deleteIfExists(file);
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent == null || Files.isDirectory(folder)) {
            return;
        }
        makeFolder(parent);
        try {
            Files.createDirectory(folder);
        } catch (IOException e) {
            // Another thread may have just made it.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }
}
