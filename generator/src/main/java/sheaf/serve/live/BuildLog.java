package sheaf.serve.live;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import sheaf.search.SearchIndex;
import sheaf.site.Urls;

/** What the builds so far have changed, as far as a browser needs to know. */
public final class BuildLog {
    /**
     * How things stand after a build.
     *
     * @param build its number. Numbers follow the clock, so they go on rising when the server restarts.
     * @param errors each as the terminal shows it
     */
    public record State(long build, List<String> errors) {}

    /** The latest build's number, and the URL paths of the files changed between an earlier build and that one. */
    public record Changes(long build, List<String> files) {}

    private static final String SHARDS = Urls.SEARCH.substring(1) + SearchIndex.SHARDS;

    private final Map<String, Long> changedIn = new TreeMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile State state = new State(System.currentTimeMillis(), List.of());
    private volatile boolean ended;

    public State state() {
        return state;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /**
     * Adds a build, unless it made no difference.
     *
     * @param changed the paths written or removed, relative to {@code basePath}
     * @return whether it made a difference
     */
    boolean add(String basePath, Collection<String> changed, List<String> errors) {
        synchronized (this) {
            if (changed.isEmpty() && errors.equals(state.errors())) {
                return false;
            }
            state = new State(Math.max(state.build() + 1, System.currentTimeMillis()), errors);
            for (String name : changed) {
                // A page is compared by its version instead, which overlooks a new hash in a style sheet's URL.
                // The names of shards would pile up without end.
                if (!name.endsWith(".html") && !name.startsWith(SHARDS)) {
                    changedIn.put(basePath + name, state.build());
                }
            }
        }
        listeners.forEach(Runnable::run);
        return true;
    }

    /** Has browsers look at their pages again, though no file has changed. */
    void advance() {
        synchronized (this) {
            state = new State(Math.max(state.build() + 1, System.currentTimeMillis()), state.errors());
        }
        listeners.forEach(Runnable::run);
    }

    /** Says that no build will follow. */
    void end() {
        ended = true;
        listeners.forEach(Runnable::run);
    }

    public boolean hasEnded() {
        return ended;
    }

    public synchronized Changes since(long build) {
        List<String> files = changedIn.entrySet().stream()
                .filter(file -> file.getValue() > build)
                .map(Map.Entry::getKey)
                .toList();
        return new Changes(state.build(), files);
    }
}
