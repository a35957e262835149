package sheaf.logic.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a query or a form's body carries, by name, in the order sent. */
public record Submission(Map<String, List<String>> texts, Map<String, List<Upload>> files) {
    public static final Submission EMPTY = new Submission(Map.of(), Map.of());

    public List<String> texts(String name) {
        return texts.getOrDefault(name, List.of());
    }

    public List<Upload> files(String name) {
        return files.getOrDefault(name, List.of());
    }

    /** What expressions see: the last value of each name. */
    Map<String, Object> lastValues() {
        Map<String, Object> last = new LinkedHashMap<>();
        texts.forEach((name, values) -> last.put(name, values.get(values.size() - 1)));
        files.forEach((name, values) -> last.put(name, values.get(values.size() - 1)));
        return last;
    }
}
