package sheaf.publish;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;

/**
 * The files of a build that has succeeded.
 *
 * @param folder the output folder, which may hold other files too
 * @param digests of each file's bytes, by path
 */
record Release(Path folder, SortedMap<String, Long> digests) {
    Set<String> paths() {
        return digests.keySet();
    }

    long digest(String path) {
        return requireNonNull(digests.get(path));
    }

    Path file(String path) {
        return folder.resolve(path);
    }
}
