package sheaf.logic;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.collection.GrowingMap;

/** Where a value is put: a variable, or with dots a key inside one, which gives the variable a new dictionary. */
public final class VariablePath {
    /** The names in one destination. */
    static final int MAX_PARTS = 100;

    /** Stands in for one that could not be read. */
    public static final VariablePath NOWHERE = new VariablePath(Text.EMPTY, List.of(""));

    private final Text text;
    private final @Nullable List<String> constant;

    private VariablePath(Text text, @Nullable List<String> constant) {
        this.text = text;
        this.constant = constant;
    }

    static VariablePath of(Text text) {
        String constant = text.constant();
        return new VariablePath(text, constant == null ? null : split(constant));
    }

    public static VariablePath named(String name) {
        return new VariablePath(Text.EMPTY, split(name));
    }

    /** What is there now. */
    public @Nullable Object get(Frame frame) {
        List<String> path = path(frame);
        Object value = frame.lookup(path.get(0));
        for (String key : path.subList(1, path.size())) {
            value = Values.member(value, key, frame);
        }
        return value;
    }

    public void set(Frame frame, @Nullable Object value) {
        List<String> path = path(frame);
        String name = path.get(0);
        frame.set(name, path.size() == 1 ? value : with(frame.lookup(name), path, 1, value, frame));
    }

    /** A dictionary like the given one, with the value at this place in it. */
    public Map<?, ?> setIn(Map<?, ?> dictionary, @Nullable Object value, Frame frame) {
        return with(dictionary, path(frame), 0, value, frame);
    }

    private List<String> path(Frame frame) {
        return constant != null ? constant : split(text.evaluate(frame));
    }

    private static Map<?, ?> with(
            @Nullable Object holder, List<String> path, int index, @Nullable Object value, Frame frame) {
        if (!(holder instanceof Map<?, ?> map)) {
            throw new ValueException(
                    "cannot set \"" + path.get(index) + "\" in " + Values.kind(holder),
                    "Only a dictionary has keys to set. Make one first with <dict dst=\""
                            + String.join(".", path.subList(0, index)) + "\"/>.");
        }
        String key = path.get(index);
        Object inner =
                index + 1 == path.size() ? value : with(Values.member(map, key, frame), path, index + 1, value, frame);
        return GrowingMap.with(map, key, inner, frame.budget());
    }

    private static List<String> split(String typed) {
        List<String> path = List.of(typed.strip().split("\\.", MAX_PARTS + 1));
        if (path.size() > MAX_PARTS) {
            throw ValueException.limit(
                    "this name has more than the limit of " + MAX_PARTS + " parts", "Use fewer dots.");
        }
        if (path.contains("") || !path.get(0).codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))) {
            throw new ValueException(
                    "\"" + typed + "\" is not the name of a variable",
                    "Write a name such as total, or post.title for a key of a dictionary. Root values cannot be set.");
        }
        return path;
    }
}
