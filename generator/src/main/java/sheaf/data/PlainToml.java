package sheaf.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;

/**
 * Reads the plainest TOML, which most front matter is, without loading the library: {@code [table]} lines, and one-word
 * keys whose values are strings with no escapes, lists of them, Booleans or days. It declines anything else.
 */
final class PlainToml {
    private PlainToml() {}

    /** What {@link TomlReader} would give, or null if the text needs it. */
    static Node.@Nullable Mapping read(Source source) {
        List<Node.Entry> root = new ArrayList<>();
        List<Node.Entry> entries = root;
        String table = "";
        Set<String> paths = new HashSet<>();
        for (int index = 0; index < source.lineCount(); index++) {
            String line = source.line(index);
            if (line.isEmpty()) {
                continue;
            }
            Position at = source.position(index, 0);
            if (line.startsWith("[") && line.endsWith("]")) {
                table = line.substring(1, line.length() - 1);
                if (!isKey(table) || !paths.add("." + table)) {
                    return null;
                }
                entries = new ArrayList<>();
                root.add(new Node.Entry(table, at, new Node.Mapping(entries)));
                continue;
            }
            String key = line.substring(0, Math.max(0, line.indexOf(" = ")));
            Node value = isKey(key) && PlainYaml.isOrdinary(line) ? value(line.substring(key.length() + 3)) : null;
            if (value == null || !paths.add(table + "." + key)) {
                return null;
            }
            entries.add(new Node.Entry(key, at, value));
        }
        return new Node.Mapping(root);
    }

    private static @Nullable Node value(String typed) {
        if (typed.equals("true") || typed.equals("false")) {
            return new Node.Scalar(typed, typed.equals("true"));
        }
        if (!typed.startsWith("[") || !typed.endsWith("]")) {
            return Dates.isPlainDay(typed) ? Node.Scalar.text(typed) : string(typed);
        }
        List<Node> items = new ArrayList<>();
        if (typed.length() > 2) {
            for (String text : typed.substring(1, typed.length() - 1).split(",", -1)) {
                Node item = string(text.trim());
                if (item == null) {
                    return null;
                }
                items.add(item);
            }
        }
        return new Node.Sequence(items);
    }

    private static @Nullable Node string(String typed) {
        boolean whole =
                typed.startsWith("\"") && typed.indexOf('"', 1) == typed.length() - 1 && typed.indexOf('\\') < 0;
        return whole ? Node.Scalar.text(typed.substring(1, typed.length() - 1)) : null;
    }

    private static boolean isKey(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80 || !(Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
