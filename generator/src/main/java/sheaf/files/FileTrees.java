package sheaf.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists, copies and deletes folders. */
public final class FileTrees {
    private FileTrees() {}

    /** What a folder holds, in order of name. */
    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Copies a file, or a folder with all that it holds, to a place where nothing is yet. */
    public static void copy(Path source, Path target) throws IOException {
        Files.copy(source, target);
        if (Files.isDirectory(source, NOFOLLOW_LINKS)) {
            for (Path entry : list(source)) {
                copy(entry, target.resolve(entry.getFileName().toString()));
            }
        }
    }

    /** Deletes whatever is at a path, without following links. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path entry : list(path)) {
                delete(entry);
            }
        }
        Files.deleteIfExists(path);
    }
}
