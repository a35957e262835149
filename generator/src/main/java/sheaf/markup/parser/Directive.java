package sheaf.markup.parser;

import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;

/** A line in braces that shapes the page. */
sealed interface Directive {
    /** The chunk variable that names a module. */
    String MODULE = "module";

    /** What a variable is set on, in order of the dots before its name. */
    enum Scope {
        PAGE,
        SECTION,
        CHUNK
    }

    /** Goes to a section. An empty name means the main one. */
    record OpenSection(String name) implements Directive {}

    /** Starts a chunk. An empty type means the default. */
    record OpenChunk(String type) implements Directive {}

    /** A chunk whose only text is the rest of the line, from the given column (counted from 0). */
    record OneLine(String type, int textStart) implements Directive {}

    /** Sets a variable, whose value starts at the given column (counted from 0). */
    record Assign(Scope scope, String key, String value, int valueStart) implements Directive {}

    /** The directive that a line holds, or null if it is text. */
    static @Nullable Directive of(String typed) {
        String line = typed.stripTrailing();
        if (!line.startsWith("{")) {
            return null;
        }
        int dots = line.startsWith("{..") ? 2 : line.startsWith("{.") ? 1 : 0;
        int nameEnd = Chars.skipName(line, 1 + dots);
        String name = line.substring(1 + dots, nameEnd);
        if (Chars.at(line, nameEnd) == '}') {
            if (nameEnd + 1 == line.length()) {
                return dots == 2 ? new OpenChunk(name) : dots == 1 ? new OpenSection(name) : null;
            }
            boolean spaced = Chars.isSpace(line.charAt(nameEnd + 1));
            return dots == 2 && spaced ? new OneLine(name, Chars.skipSpace(line, nameEnd + 1, line.length())) : null;
        }
        return name.isEmpty() || !line.endsWith("}") ? null : assignment(line, Scope.values()[dots], name, nameEnd);
    }

    /** Where the second of the closing braces is in a directive with doubled braces, or -1 if the line is not one. */
    static int extraBrace(String line) {
        if (!line.startsWith("{{")) {
            return -1;
        }
        for (int brace : new int[] {line.indexOf("}}") + 1, line.lastIndexOf("}}") + 1}) {
            if (brace > 0 && of(line.substring(1, brace) + line.substring(brace + 1)) != null) {
                return brace;
            }
        }
        return -1;
    }

    private static @Nullable Directive assignment(String line, Scope scope, String key, int keyEnd) {
        if (line.length() == keyEnd + 2 && line.charAt(keyEnd) == '!') {
            return new Assign(scope, key, "1", keyEnd);
        }
        int sign = Chars.skipSpace(line, keyEnd, line.length());
        if (line.charAt(sign) != '=') {
            return null;
        }
        int valueStart = Chars.skipSpace(line, sign + 1, line.length());
        return new Assign(
                scope, key, line.substring(valueStart, line.length() - 1).strip(), valueStart);
    }
}
