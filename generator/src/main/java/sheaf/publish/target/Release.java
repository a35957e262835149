package sheaf.publish.target;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import java.util.SortedMap;

/**
 * The files of a build that has succeeded.
 *
 * @param site the site's root
 * @param folder the output folder, which may hold other files too
 * @param digests of each file's bytes, by path
 * @param time when it is published
 */
public record Release(Path site, Path folder, SortedMap<String, Long> digests, Instant time) {
    public Set<String> paths() {
        return digests.keySet();
    }

    public long digest(String path) {
        return requireNonNull(digests.get(path));
    }

    public Path file(String path) {
        return folder.resolve(path);
    }
}
