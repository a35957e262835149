package sheaf.data.frontmatter;

import static sheaf.data.frontmatter.LineOffsets.lineAt;
import static sheaf.data.frontmatter.LineOffsets.nextLine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.format.DataNode;
import sheaf.diagnostic.Position;
import sheaf.text.Casing;

/** JBake's header: lines of {@code key=value}, and then a line of six tildes. */
final class JBakeHeader {
    private static final String END = "~~~~~~";
    private static final Pattern SETTING = Pattern.compile("\\s*+([\\w.-]++)\\s*+=(.*)");
    private static final Set<String> PAGE_KEYS = Set.of("title", "date", "type", "status", "tags", "draft", "encrypt");

    private JBakeHeader() {}

    /** The header that starts at the text's first visible character, or null if there is none. */
    static @Nullable Preamble find(String path, String text, int first) {
        List<DataNode.Entry> entries = new ArrayList<>();
        int number = LineOffsets.numberAt(text, first);
        for (int at = first; at < text.length(); at = nextLine(text, at), number++) {
            String line = lineAt(text, at);
            if (line.strip().equals(END)) {
                return isEvident(entries) ? new Preamble(new DataNode.Mapping(entries), nextLine(text, at)) : null;
            }
            Matcher setting = SETTING.matcher(line);
            if (setting.matches()) {
                var position = new Position(path, number, 1);
                String key = setting.group(1);
                entries.add(
                        new DataNode.Entry(key, position, PlainValues.read(key, List.of(setting.group(2)), position)));
            } else if (!line.isBlank()) {
                return null;
            }
        }
        return null;
    }

    /** Tildes also underline a heading in reStructuredText and open a code block in Markdown. */
    private static boolean isEvident(List<DataNode.Entry> entries) {
        return entries.stream().anyMatch(entry -> PAGE_KEYS.contains(Casing.lower(entry.key())));
    }
}
