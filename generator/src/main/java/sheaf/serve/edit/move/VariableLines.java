package sheaf.serve.edit.move;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.markup.Document;

/** Sets one variable in a page's text, and leaves the other lines as they are. */
final class VariableLines {
    private VariableLines() {}

    /** Adds a line to the front matter, which is made if there is none. The value must be both YAML and TOML. */
    static String insert(String source, String text, String key, String value) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int closing = FrontMatter.read(source, text).bodyLine() - 2;
        if (closing < 0) {
            lines.addAll(0, List.of("---", key + ": " + value, "---"));
        } else if (lines.get(closing).strip().equals("+++")) {
            // Any later line might fall under a table.
            lines.add(lines.stream().map(String::strip).toList().indexOf("+++") + 1, key + " = " + value);
        } else {
            lines.add(closing, key + ": " + value);
        }
        return String.join("\n", lines);
    }

    /** The text without one line, which is counted from 1. */
    static String without(String text, int line) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        lines.remove(line - 1);
        return String.join("\n", lines);
    }

    /** Whether a change has left all the other variables as they were. */
    static boolean differOnlyIn(String key, Document before, Document after) {
        return others(key, before).equals(others(key, after));
    }

    private static Map<String, @Nullable Object> others(String key, Document document) {
        Map<String, @Nullable Object> variables = new HashMap<>(document.variables());
        variables.remove(key);
        return variables;
    }
}
