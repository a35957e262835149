package sheaf.pipeline.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.site.Urls;

/**
 * The file {@code .sheaf-files}, which lists the paths that Sheaf owns in an output folder: a line with the format's
 * version, then one path a line, in order. No path holds a control character.
 */
final class Manifest {
    /** Where a new list is written before it takes the place of the present one. */
    static final String PARTIAL = Layout.MANIFEST + ".part";

    private static final String HEADER = "sheaf-files ";
    private static final int VERSION = 1;

    private Manifest() {}

    /**
     * The listed paths, or nothing if the file is missing or damaged.
     *
     * @param shown how messages name the folder
     */
    static Optional<List<String>> read(Path folder, String shown) throws IOException {
        Path file = folder.resolve(Layout.MANIFEST);
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        String[] lines = new String(Files.readAllBytes(file), UTF_8)
                .replace("\r\n", "\n")
                .split("\n", -1);
        if (!lines[0].equals(HEADER + VERSION)) {
            if (lines[0].matches(HEADER + "[0-9]+")) {
                throw new SiteException(
                        new Position(shown + "/" + Layout.MANIFEST, 1, 0),
                        "a later version of Sheaf wrote this folder",
                        "Upgrade Sheaf, or empty the folder.");
            }
            return Optional.empty();
        }
        List<String> paths = new ArrayList<>(lines.length);
        for (int i = 1; i < lines.length; i++) {
            if (isInside(lines[i])) {
                paths.add(lines[i]);
            }
        }
        return Optional.of(paths);
    }

    /** Writes a new list beside the present one. */
    static void prepare(Path folder, SortedSet<String> sorted) throws IOException {
        Path partial = folder.resolve(PARTIAL);
        Files.deleteIfExists(partial);
        Files.write(partial, (HEADER + VERSION + "\n" + String.join("\n", sorted) + "\n").getBytes(UTF_8));
    }

    /** Puts the prepared list in force. */
    static void replace(Path folder) throws IOException {
        Files.move(
                folder.resolve(PARTIAL),
                folder.resolve(Layout.MANIFEST),
                StandardCopyOption.ATOMIC_MOVE,
                StandardCopyOption.REPLACE_EXISTING);
    }

    /** The list says what may be deleted, so a line that someone has added must not reach out of the folder. */
    static boolean isInside(String path) {
        return !path.isEmpty()
                && !path.endsWith("/")
                && path.equals(SitePaths.resolve("", path))
                && Urls.flaw("/" + path) == null;
    }
}
