package sheaf.serve.edit.content;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;

/**
 * A place in the content that {@link ContentFolder} has admitted. Each change is atomic, is on the disk when it returns,
 * and is made only if the file is still as the caller saw it.
 *
 * @param path from the content's root
 * @param source from the site's root, as builds name it
 */
public record ContentFile(String path, String source, Path location) {
    /** Null if there is no such file. */
    public @Nullable FileSnapshot find() {
        if (!Files.exists(location)) {
            return null;
        } else if (!Files.isRegularFile(location)) {
            throw EditorErrors.refused(path + " is a folder, or something else that is not a file.");
        }
        try {
            return new FileSnapshot(
                    source, new SourceFile(source, location, Files.size(location), SourceFile.DOUBTFUL).bytes());
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(source, e));
        }
    }

    public FileSnapshot read() {
        FileSnapshot contents = find();
        if (contents == null) {
            throw EditorErrors.NOT_FOUND.error("There is no page " + path + ".", null);
        }
        return contents;
    }

    /** What the file holds, which must be this version. Null stands for no file, in both. */
    public @Nullable FileSnapshot expect(@Nullable String version) {
        FileSnapshot now = find();
        if (Objects.equals(FileSnapshot.versionOf(now), version)) {
            return now;
        }
        String what = now == null ? "has been moved or deleted" : version == null ? "exists already" : "has changed";
        throw EditorErrors.CONFLICT.error(
                path + " " + what + ".",
                Results.of("source", now == null ? null : now.text(), "version", FileSnapshot.versionOf(now)));
    }

    /** A rename would replace even a file that its owner has made read-only. */
    void checkWritable() {
        if (Files.exists(location) && !Files.isWritable(location)) {
            throw EditorErrors.refused(path + " is read-only.");
        }
    }

    public void write(byte[] bytes, @Nullable FileSnapshot seen) {
        Path draft = location.resolveSibling(".sheaf-" + ProcessHandle.current().pid() + ".tmp");
        change(() -> {
            createFolder(folder());
            Files.deleteIfExists(draft);
            try {
                writeDraft(draft, bytes, seen != null);
                // The disk takes its time, and another program may have used it.
                expect(FileSnapshot.versionOf(seen));
                Files.move(draft, location, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    public void moveTo(ContentFile target, FileSnapshot seen) {
        change(() -> {
            createFolder(target.folder());
            expect(seen.version());
            target.expect(null);
            Files.move(location, target.location);
            flush(target.folder());
        });
    }

    void delete(FileSnapshot seen) {
        change(() -> {
            expect(seen.version());
            Files.delete(location);
        });
    }

    private interface Change {
        void make() throws IOException;
    }

    private void change(Change change) {
        try {
            change.make();
            flush(folder());
        } catch (IOException e) {
            Diagnostic fault = FileFaults.cannotWrite(location, location, e);
            throw new SiteException(Position.of(source), fault.message(), fault.hint());
        }
    }

    private Path folder() {
        return requireNonNull(location.getParent());
    }

    private void writeDraft(Path draft, byte[] bytes, boolean replaces) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (replaces) {
                copyAccess(draft);
            }
            Channels.newOutputStream(channel).write(bytes);
            channel.force(true);
        }
    }

    private void copyAccess(Path draft) throws IOException {
        var view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(location, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException ignored) {
                // Only root may give a file away, so the saver becomes its owner, as with any editor that renames.
            }
        }
    }

    private static void createFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createFolder(parent);
            Files.createDirectory(folder);
            flush(parent);
        }
    }

    /** A new name survives a power cut only once its folder has been written. */
    private static void flush(Path folder) {
        try (var channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException ignored) {
            // Windows, and some network disks, cannot open a folder.
        }
    }
}
