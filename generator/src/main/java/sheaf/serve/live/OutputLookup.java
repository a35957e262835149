package sheaf.serve.live;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What a static host would answer for a path, given a folder of output. */
public sealed interface OutputLookup {
    /** A file, already open, so that a later build cannot change what is read from it. */
    record Found(String name, FileChannel file) implements OutputLookup {}

    /** The path is a folder's without its slash, or the root above the site. */
    record Moved(String path) implements OutputLookup {}

    /** There is no such file. */
    record Missing() implements OutputLookup {}

    /** Looks up a decoded path in a folder that is served at {@code basePath}, which starts and ends with a slash. */
    static OutputLookup of(Path folder, String basePath, String path) throws IOException {
        if (!path.startsWith(basePath)) {
            return path.equals("/") || basePath.equals(path + "/") ? new Moved(basePath) : new Missing();
        }
        String name = path.substring(basePath.length()) + (path.endsWith("/") ? "index.html" : "");
        if (isServed(folder, name)) {
            return new Found(name, FileChannel.open(folder.resolve(name)));
        }
        return isServed(folder, name + "/index.html") ? new Moved(path + "/") : new Missing();
    }

    /** Only a file's real name finds it: no link, no {@code ..}, and no other case where the disk ignores case. */
    private static boolean isServed(Path folder, String name) {
        try {
            Path root = folder.toRealPath();
            Path file = root.resolve(name).toRealPath();
            return !name.startsWith(".sheaf")
                    && file.startsWith(root)
                    && root.relativize(file)
                            .toString()
                            .replace(root.getFileSystem().getSeparator(), "/")
                            .equals(name)
                    && Files.isRegularFile(file);
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }
}
