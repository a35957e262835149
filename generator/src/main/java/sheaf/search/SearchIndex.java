package sheaf.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Brings the files under {@code /search/} up to date. They are a function of the corpus alone, never of earlier runs. */
public final class SearchIndex {
    /** The folder, within the index's, of the files that are named after their bytes and so never change. */
    public static final String SHARDS = "shards/";

    private static final List<String> SCRIPTS = List.of("search.js", "palette.js", "marks.js", "shards.js", "words.js");

    private SearchIndex() {}

    /** What the last update left behind. */
    public interface Previous {
        /** The last {@link Result#state()}. */
        byte[] state();

        /** The bytes of one of the last {@link Result#paths()}, or null if lost or damaged. Called from several threads. */
        byte @Nullable [] read(String path);
    }

    /** Takes each new or changed file once, from several threads. Paths are relative to {@code /search/}. */
    public interface Sink {
        void write(String path, byte[] bytes);
    }

    /**
     * The outcome of an update.
     *
     * @param paths every file that now belongs to the index, whether or not this update wrote it
     * @param state what the next update needs: 11 to 22 bytes a page
     */
    @SuppressWarnings("ArrayRecordComponent") // The state is only stored and handed back, never compared.
    public record Result(List<String> paths, byte[] state) {}

    /** Writes what differs from the previous index, or everything if there is none or it cannot be read. */
    public static Result update(Corpus corpus, @Nullable Previous previous, Sink sink) {
        Set<String> written = ConcurrentHashMap.newKeySet();
        // An update that finds a file missing starts again, and makes some of the same files a second time.
        Sink once = (path, bytes) -> {
            if (written.add(path)) {
                sink.write(path, bytes);
            }
        };
        Layout layout = Layout.of(corpus.size());
        var slots = new Slots(corpus, layout.slots());
        State before = previous == null ? null : State.decode(previous.state(), layout);
        if (before != null) {
            var shards = new Shards(layout, before.names(), previous, once);
            if (new Update(corpus, layout, slots, shards).from(before.versions())) {
                return finish(layout, slots, shards);
            }
        }
        var shards = new Shards(layout, Collections.nCopies(layout.shards(), Shards.EMPTY), null, once);
        new Update(corpus, layout, slots, shards).from(new long[layout.slots()]);
        for (String script : SCRIPTS) {
            once.write(script, resource(script));
        }
        return finish(layout, slots, shards);
    }

    private static Result finish(Layout layout, Slots slots, Shards shards) {
        shards.writeManifest();
        List<String> paths = new ArrayList<>(SCRIPTS);
        paths.addAll(shards.paths());
        return new Result(paths, new State(shards.names(), slots.versions()).encode(layout));
    }

    private static byte[] resource(String name) {
        try (InputStream in = SearchIndex.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
