package sheaf.serve.edit;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.data.Encoding;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.store.History;

/** Changes pages in the one safe order: the old text into the history, then the file, then the build. */
record Changes(EditedSite site, History history) {
    /** The same limit as a build's. */
    private static final int MAX_PAGE_MEGABYTES = 16;

    /** Null stands for a page that does not exist yet. */
    Map<String, @Nullable Object> replace(String action, ContentFile file, @Nullable Contents old, Contents next) {
        if (next.bytes().length > MAX_PAGE_MEGABYTES << 20) {
            throw Errors.refused("The page is larger than the limit of " + MAX_PAGE_MEGABYTES + " MB. Split it.");
        }
        if (old == null || !Arrays.equals(old.bytes(), next.bytes())) {
            if (old != null) {
                keep(action, Map.of(file, old));
            }
            file.write(next.bytes(), old);
        }
        return outcome(file, next, site.rebuild(Set.of(file.location())));
    }

    Map<String, @Nullable Object> delete(ContentFile file, Contents old) {
        keep("delete", Map.of(file, old));
        file.delete(old);
        return Results.of("problems", Results.problems(site.rebuild(Set.of(file.location())), source -> false));
    }

    void keep(String action, Map<ContentFile, Contents> files) {
        Map<String, byte[]> texts = new TreeMap<>();
        files.forEach((file, old) -> {
            file.checkWritable();
            texts.put(file.path(), old.bytes());
        });
        history.keep(action, Instant.now(), texts);
    }

    /** Null if the page is not published, or the site cannot be read. */
    @Nullable
    String url(ContentFile file) {
        try {
            return site.withSandbox(sandbox -> Optional.ofNullable(Results.url(sandbox.site(), file.source())))
                    .orElse(null);
        } catch (SiteException unreadable) {
            return null;
        }
    }

    /** What the author is told of a page that has been written, whether or not the site could then be built. */
    Map<String, @Nullable Object> outcome(ContentFile file, Contents written, BuildResult build) {

        return Results.of(
                "version", written.version(),
                "url", url(file),
                "encoding", Encoding.of(written.bytes()).charset().name(),
                "problems", Results.problems(build, file.source()::equals));
    }
}
