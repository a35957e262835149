package sheaf.serve.edit.page;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.serve.edit.content.Results;

/** Compares two texts by line, and within a line that was changed, by word. */
final class Differences {
    private static final int CONTEXT_LINES = 3;

    /** Comparing takes up to the square of this. A longer stretch of changes is shown as replaced whole. */
    private static final int MAX_COMPARED = 3000;

    private static final Pattern WORD_EDGE = Pattern.compile("(?<=[^\\p{L}\\p{M}\\p{N}])|(?=[^\\p{L}\\p{M}\\p{N}])");
    private static final int MAX_MARKED_LINES = 50;

    /** A run of the older list that gives way to a run of the newer. */
    private record Change(int from, int to, int newFrom, int newTo) {}

    private final List<Object> rows = new ArrayList<>();

    private Differences() {}

    /** Each line is {@code {kind, parts}}, and each part {@code {text, changed}}. Equal texts have no lines. */
    static List<?> between(String before, String after) {
        var differences = new Differences();
        List<String> older = before.lines().toList();
        List<String> newer = after.lines().toList();
        int done = 0;
        for (Change change : changes(older, newer)) {
            differences.addSame(older.subList(done, change.from), !differences.rows.isEmpty(), true);
            differences.addChange(older.subList(change.from, change.to), newer.subList(change.newFrom, change.newTo));
            done = change.to;
        }
        if (!differences.rows.isEmpty()) {
            differences.addSame(older.subList(done, older.size()), true, false);
        }
        return differences.rows;
    }

    private static List<Change> changes(List<String> older, List<String> newer) {
        int start = 0;
        int end = older.size();
        int newEnd = newer.size();
        while (start < end && start < newEnd && older.get(start).equals(newer.get(start))) {
            start++;
        }
        while (start < end && start < newEnd && older.get(end - 1).equals(newer.get(newEnd - 1))) {
            end--;
            newEnd--;
        }
        if (Math.max(end, newEnd) - start > MAX_COMPARED) {
            return List.of(new Change(start, end, start, newEnd));
        }
        List<Change> changes = new ArrayList<>();
        for (AbstractDelta<String> delta : DiffUtils.diff(older.subList(start, end), newer.subList(start, newEnd))
                .getDeltas()) {
            int from = start + delta.getSource().getPosition();
            int newFrom = start + delta.getTarget().getPosition();
            changes.add(new Change(
                    from,
                    from + delta.getSource().size(),
                    newFrom,
                    newFrom + delta.getTarget().size()));
        }
        return changes;
    }

    private void addSame(List<String> lines, boolean followsChange, boolean precedesChange) {
        int head = followsChange ? CONTEXT_LINES : 0;
        int tail = lines.size() - (precedesChange ? CONTEXT_LINES : 0);
        for (int i = 0; i < lines.size(); i++) {
            if (i < head || i >= tail) {
                add("same", lines.get(i));
            } else if (i == head) {
                add("gap", "");
            }
        }
    }

    private void addChange(List<String> removed, List<String> added) {
        int pairs = Math.min(MAX_MARKED_LINES, Math.min(removed.size(), added.size()));
        List<List<?>> newParts = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            List<String> older = List.of(WORD_EDGE.split(removed.get(i)));
            List<String> newer = List.of(WORD_EDGE.split(added.get(i)));
            List<Change> changes = changes(older, newer);
            add("removed", parts(older, changes, Change::from, Change::to));
            newParts.add(parts(newer, changes, Change::newFrom, Change::newTo));
        }
        removed.subList(pairs, removed.size()).forEach(line -> add("removed", line));
        newParts.forEach(parts -> add("added", parts));
        added.subList(pairs, added.size()).forEach(line -> add("added", line));
    }

    private static List<?> parts(
            List<String> words, List<Change> changes, ToIntFunction<Change> from, ToIntFunction<Change> to) {
        List<Map<String, @Nullable Object>> parts = new ArrayList<>();
        int done = 0;
        for (Change change : changes) {
            parts.add(part(String.join("", words.subList(done, from.applyAsInt(change))), false));
            done = to.applyAsInt(change);
            parts.add(part(String.join("", words.subList(from.applyAsInt(change), done)), true));
        }
        parts.add(part(String.join("", words.subList(done, words.size())), false));
        parts.removeIf(part -> "".equals(part.get("text")));
        return parts;
    }

    private static Map<String, @Nullable Object> part(String text, boolean changed) {
        return Results.of("text", text, "changed", changed);
    }

    private void add(String kind, String line) {
        add(kind, line.isEmpty() ? List.of() : List.of(part(line, false)));
    }

    private void add(String kind, List<?> parts) {
        rows.add(Results.of("kind", kind, "parts", parts));
    }
}
