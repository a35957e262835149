package sheaf.template.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;

/** Paths in a file system that has nothing above its root. */
public final class RootPaths {
    private RootPaths() {}

    /** A path from the root with no leading slash, {@code .} or {@code ..}; or null if it would leave the root. */
    static @Nullable String normalize(String path) {
        if (!path.startsWith(".") && !path.contains("/.") && !path.contains("//")) {
            return path.startsWith("/") ? path.substring(1) : path;
        }
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                if (names.pollLast() == null) {
                    return null;
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    /** The same, for a path that must stay inside the root. */
    public static String require(String path, String root) {
        String normal = normalize(path);
        if (normal == null) {
            throw new ValueException(
                    "the path \"" + path + "\" leads out of " + root + "/",
                    "Move the file into " + root + "/, and give its path from there.");
        }
        return normal;
    }
}
