package sheaf.data.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;

/**
 * Reads the plainest YAML, which most front matter is, without loading the library: lines of {@code key: value},
 * {@code key: [a, b]}, and {@code - item} under a key. It declines anything that it is not sure of.
 */
public final class PlainYaml {
    /** YAML's own limit for a key is 1024 characters. */
    private static final int MAX_KEY_LENGTH = 100;

    private PlainYaml() {}

    /** What {@link YamlReader} would give, or null if the text needs it. */
    public static DataNode.@Nullable Mapping read(Source source) {
        Map<String, DataNode.Entry> entries = new LinkedHashMap<>();
        int index = 0;
        while (index < source.lineCount()) {
            Position at = source.position(index, 0);
            String line = source.line(index++);
            if (line.isEmpty()) {
                continue;
            }
            int colon = keyEnd(line);
            if (colon < 0 || !isOrdinary(line)) {
                return null;
            }
            String rest = line.substring(colon + 1).trim();
            String marker = rest.isEmpty() ? itemMarker(source.line(index)) : null;
            DataNode value;
            if (marker == null) {
                value = value(rest);
            } else {
                List<String> items = new ArrayList<>();
                while (source.line(index).startsWith(marker)) {
                    items.add(source.line(index++).substring(marker.length()));
                }
                value = sequence(items, "");
            }
            String key = line.substring(0, colon);
            if (value == null || entries.put(key, new DataNode.Entry(key, at, value)) != null) {
                return null;
            }
        }
        return entries.isEmpty() ? null : new DataNode.Mapping(List.copyOf(entries.values()));
    }

    /** The index of the colon after a one-word key at the start of the line, or -1. */
    private static int keyEnd(String line) {
        int at = 0;
        while (at < line.length()
                && (Character.isLetterOrDigit(line.charAt(at)) || (at > 0 && "_-".indexOf(line.charAt(at)) >= 0))) {
            at++;
        }
        boolean colon = line.startsWith(": ", at) || (at == line.length() - 1 && line.endsWith(":"));
        return colon && at > 0 && at <= MAX_KEY_LENGTH ? at : -1;
    }

    /** The indentation, dash and space with which a list item starts. */
    private static @Nullable String itemMarker(String line) {
        int at = 0;
        while (line.startsWith(" ", at)) {
            at++;
        }
        return line.startsWith("- ", at) ? line.substring(0, at + 2) : null;
    }

    private static @Nullable DataNode value(String typed) {
        if (!typed.startsWith("[") || !typed.endsWith("]")) {
            return typed.isEmpty() ? CoreSchema.resolve(typed) : scalar(typed, "");
        }
        String inside = typed.substring(1, typed.length() - 1);
        return sequence(inside.isEmpty() ? List.of() : Arrays.asList(inside.split(",", -1)), "[]{}:?");
    }

    private static @Nullable DataNode sequence(List<String> typed, String signs) {
        List<DataNode> items = new ArrayList<>(typed.size());
        for (String text : typed) {
            DataNode item = isOrdinary(text) ? scalar(text.trim(), signs) : null;
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return new DataNode.Sequence(items);
    }

    /** A value with no escapes, comment or second key in it, and, unless it is quoted, none of the given signs. */
    private static @Nullable DataNode scalar(String typed, String signs) {
        if (typed.isEmpty()) {
            return null;
        }
        char first = typed.charAt(0);
        if (first == '"' || first == '\'') {
            boolean whole = typed.indexOf(first, 1) == typed.length() - 1 && typed.indexOf('\\') < 0;
            return whole ? DataNode.Scalar.text(typed.substring(1, typed.length() - 1)) : null;
        }
        for (int i = 0; i < signs.length(); i++) {
            if (typed.indexOf(signs.charAt(i)) >= 0) {
                return null;
            }
        }
        boolean plain = (Character.isLetterOrDigit(first) || first == '/')
                && !typed.contains(": ")
                && !typed.contains(" #")
                && !typed.endsWith(":");
        return plain ? CoreSchema.resolve(typed) : null;
    }

    /** Whether the text is free of tabs, controls and the other characters that a parser may treat specially. */
    private static boolean isOrdinary(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || (c > '~' && (c <= '\u00A0' || c == '\u2028' || c == '\u2029' || c >= '\uD800'))) {
                return false;
            }
        }
        return true;
    }
}
