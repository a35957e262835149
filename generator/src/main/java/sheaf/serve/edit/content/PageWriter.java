package sheaf.serve.edit.content;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Encoding;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.store.history.History;

/** Changes pages in the one safe order: the old text into the history, then the file, then the build. */
public record PageWriter(EditedSite site, History history) {
    /** The same limit as a build's. */
    private static final int MAX_PAGE_MEGABYTES = 16;

    /** Null stands for a page that does not exist yet. */
    public Map<String, @Nullable Object> replace(
            String action, ContentFile file, @Nullable FileSnapshot old, FileSnapshot next) {
        if (next.bytes().length > MAX_PAGE_MEGABYTES << 20) {
            throw EditorErrors.refused("The page is larger than the limit of " + MAX_PAGE_MEGABYTES + " MB. Split it.");
        }
        if (old == null || !Arrays.equals(old.bytes(), next.bytes())) {
            if (old != null) {
                keep(action, Map.of(file, old));
            }
            file.write(next.bytes(), old);
        }
        return outcome(file, next, site.rebuild(Set.of(file.location())));
    }

    public Map<String, @Nullable Object> delete(ContentFile file, FileSnapshot old) {
        keep("delete", Map.of(file, old));
        file.delete(old);
        return Results.of("problems", Results.problems(site.rebuild(Set.of(file.location())), source -> false));
    }

    public void keep(String action, Map<ContentFile, FileSnapshot> files) {
        Map<String, byte[]> texts = new TreeMap<>();
        files.forEach((file, old) -> {
            file.checkWritable();
            texts.put(file.path(), old.bytes());
        });
        history.keep(action, Instant.now(), texts);
    }

    /** Null if the page is not published, or the site cannot be read. */
    public @Nullable String url(ContentFile file) {
        try {
            return site.withSandbox(sandbox -> Optional.ofNullable(Results.url(sandbox.site(), file.source())))
                    .orElse(null);
        } catch (SiteException unreadable) {
            return null;
        }
    }

    /** What the author is told of a page that has been written, whether or not the site could then be built. */
    public Map<String, @Nullable Object> outcome(ContentFile file, FileSnapshot written, BuildResult build) {

        return Results.of(
                "version", written.version(),
                "url", url(file),
                "encoding", Encoding.of(written.bytes()).charset().name(),
                "problems", Results.problems(build, file.source()::equals));
    }
}
