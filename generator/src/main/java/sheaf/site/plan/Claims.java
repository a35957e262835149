package sheaf.site.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paths in the output folder that are spoken for. A path cannot be both a file and a folder. */
final class Claims {
    private final Map<String, Output> files = new LinkedHashMap<>();
    private final Map<String, Output> folders = new HashMap<>();

    Map<String, Output> files() {
        return files;
    }

    /** Gives the output its path, or else returns the one that is in the way. */
    @Nullable
    Output claim(Output output) {
        Output rival = rival(output.path());
        if (rival == null) {
            files.put(output.path(), output);
            String folder = output.path();
            do {
                folder = above(folder);
            } while (!folder.isEmpty() && folders.putIfAbsent(folder, output) == null);
        }
        return rival;
    }

    @Nullable
    Output rival(String path) {
        Output rival = folders.get(path);
        for (String file = path; rival == null && !file.isEmpty() && !folders.containsKey(file); file = above(file)) {
            rival = files.get(file);
        }
        return rival;
    }

    private static String above(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
