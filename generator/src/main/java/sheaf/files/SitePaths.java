package sheaf.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sheaf.text.Casing;

/** Paths as strings with {@code /} between names. A folder's path ends in one, and the top folder's is empty. */
public final class SitePaths {
    private SitePaths() {}

    /** The folder that holds a file or folder. */
    public static String parent(String path) {
        return path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
    }

    /** The last name, without a folder's slash. */
    public static String name(String path) {
        int end = path.endsWith("/") ? path.length() - 1 : path.length();
        return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
    }

    /** What follows the last dot of the name, in lower case; empty if there is none. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? Casing.lower(path.substring(dot + 1)) : "";
    }

    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    /** Whether any folder above a file has this name. */
    public static boolean isUnder(String path, String folder) {
        for (int at = path.indexOf(folder); at >= 0; at = path.indexOf(folder, at + 1)) {
            if ((at == 0 || path.charAt(at - 1) == '/') && path.startsWith("/", at + folder.length())) {
                return true;
            }
        }
        return false;
    }

    /** Follows a relative path from a folder, or a path that starts with a slash from the top. Null if it leads above. */
    public static @Nullable String resolve(String folder, String relative) {
        String joined = relative.startsWith("/") ? relative.substring(1) : folder + relative;
        if (!joined.contains("./") && !joined.contains("//") && !joined.endsWith(".") && !joined.startsWith("/")) {
            return joined;
        }
        var path = new StringBuilder();
        String[] names = joined.split("/", -1);
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals("..")) {
                if (path.isEmpty()) {
                    return null;
                }
                path.setLength(path.lastIndexOf("/", path.length() - 2) + 1);
            } else if (!names[i].isEmpty() && !names[i].equals(".")) {
                path.append(names[i]).append(i < names.length - 1 ? "/" : "");
            }
        }
        return path.toString();
    }

    /** How messages name a file: relative to the site if it is inside. */
    public static String shown(Path root, Path file) {
        if (!file.startsWith(root)) {
            return file.toString();
        }
        return file.equals(root)
                ? "."
                : root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    }
}
