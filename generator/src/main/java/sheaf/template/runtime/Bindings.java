package sheaf.template.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;

/**
 * Names and their values in nested frames. One table holds the innermost binding of each name, which remembers the one
 * that it hides, so a look-up costs the same at any depth.
 */
public final class Bindings {
    /** One name's value in one frame. */
    public static final class Binding {
        private final String name;
        private final int index;
        private final @Nullable Binding hidden;
        private @Nullable Object value;
        private boolean fingerprinted;
        private long fingerprint;

        private Binding(String name, int index, @Nullable Binding hidden) {
            this.name = name;
            this.index = index;
            this.hidden = hidden;
        }

        public @Nullable Object value() {
            return value;
        }

        public void set(@Nullable Object newValue) {
            value = newValue;
            fingerprinted = false;
        }

        /** Kept, because a cache block in a loop would otherwise walk a large value at every turn. */
        public long fingerprint(Budget budget) {
            if (!fingerprinted) {
                fingerprint = Values.fingerprint(value, budget);
                fingerprinted = true;
            }
            return fingerprint;
        }
    }

    /**
     * The bindings from {@code start} on.
     *
     * @param floor the first binding that can be seen
     * @param watch collects the names whose look-up reaches outside a cache block
     */
    public record Frame(
            int start,
            int floor,
            @Nullable Watch watch,
            @Nullable Frame outer) {}

    private record Watch(int start, Set<String> names) {}

    private final Map<String, Binding> innermost = new HashMap<>();
    private final List<Binding> all = new ArrayList<>();
    private Frame frame = new Frame(0, 0, null, null);

    /** Opens a frame. An isolated one sees nothing outside itself. */
    public Frame open(boolean isolated) {
        int start = all.size();
        frame = isolated ? new Frame(start, start, null, frame) : new Frame(start, frame.floor, frame.watch, frame);
        return frame;
    }

    /** From now until the current frame closes, adds each name that is looked for outside it to a set. */
    public void watch(Set<String> names) {
        frame = new Frame(frame.start, frame.floor, new Watch(frame.start, names), frame.outer);
    }

    /** Closes a frame, and any that an error has left open inside it. */
    public void close(Frame closing) {
        for (int i = all.size() - 1; i >= closing.start; i--) {
            Binding binding = all.remove(i);
            if (binding.hidden == null) {
                innermost.remove(binding.name);
            } else {
                innermost.put(binding.name, binding.hidden);
            }
        }
        frame = requireNonNull(closing.outer);
    }

    /** The binding of a name in the current frame, made if need be. */
    public Binding declare(String name) {
        Binding binding = innermost.get(name);
        if (binding == null || binding.index < frame.start) {
            binding = new Binding(name, all.size(), binding);
            all.add(binding);
            innermost.put(name, binding);
        }
        return binding;
    }

    public void set(String name, @Nullable Object value) {
        declare(name).set(value);
    }

    /** Sets a name for each key of a dictionary. */
    public void setAll(Map<?, ? extends @Nullable Object> entries) {
        for (Map.Entry<?, ? extends @Nullable Object> entry : entries.entrySet()) {
            set(Values.text(entry.getKey()), entry.getValue());
        }
    }

    /** The binding that a name has here. Finding none counts as a read too. */
    public @Nullable Binding read(String name) {
        Binding binding = peek(name);
        Watch watch = frame.watch;
        if (watch != null && (binding == null || binding.index < watch.start)) {
            watch.names.add(name);
        }
        return binding;
    }

    /** The same, unwatched. */
    public @Nullable Binding peek(String name) {
        Binding binding = innermost.get(name);
        return binding != null && binding.index >= frame.floor ? binding : null;
    }

    public List<String> names() {
        return all.subList(frame.floor, all.size()).stream()
                .map(binding -> binding.name)
                .toList();
    }
}
