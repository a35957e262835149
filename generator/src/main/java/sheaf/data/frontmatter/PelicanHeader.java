package sheaf.data.frontmatter;

import static sheaf.data.frontmatter.LineOffsets.lineAt;
import static sheaf.data.frontmatter.LineOffsets.nextLine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.date.DateParser;
import sheaf.data.format.DataNode;
import sheaf.diagnostic.Position;

/** Pelican's header for Markdown: a first paragraph of {@code Key: value} lines, whose values may go on in indented lines. */
final class PelicanHeader {
    private static final Pattern SETTING = Pattern.compile(" {0,3}+([\\w-]++):(.*)");

    /** Prose has lines such as "Title:" and "Author:" too, so a header needs one of these beside its title. */
    private static final Set<String> PAGE_KEYS = Set.of(
            "date",
            "modified",
            "tags",
            "category",
            "slug",
            "authors",
            "summary",
            "status",
            "save_as",
            "draft",
            "encrypt");

    private PelicanHeader() {}

    /** The header that starts at the text's first visible character, or null if there is none. */
    static @Nullable Preamble find(String path, String text, int first) {
        List<DataNode.Entry> entries = new ArrayList<>();
        int number = LineOffsets.numberAt(text, first);
        int at = text.lastIndexOf('\n', first) + 1;
        while (!endsHeader(lineAt(text, at))) {
            Matcher setting = SETTING.matcher(lineAt(text, at));
            if (!setting.matches()) {
                return null;
            }
            List<String> lines = new ArrayList<>(List.of(setting.group(2)));
            for (at = nextLine(text, at); continuesValue(lineAt(text, at)); at = nextLine(text, at)) {
                lines.add(lineAt(text, at));
            }
            var position = new Position(path, number, 1);
            String key = setting.group(1);
            entries.add(new DataNode.Entry(key, position, PlainValues.read(key, lines, position)));
            number += lines.size();
        }
        if (!isEvident(new DataNode.Mapping(entries), text.substring(0, at))) {
            return null;
        }
        copy(entries, "modified", "updated");
        copy(entries, "summary", "description");
        return new Preamble(new DataNode.Mapping(entries), at);
    }

    private static boolean endsHeader(String line) {
        return line.isBlank() || line.startsWith("#");
    }

    /** A line that marks the page as a draft or private must not vanish into the value above it. */
    private static boolean continuesValue(String line) {
        return (line.startsWith("    ") || line.startsWith("\t")) && !line.isBlank() && !KeyLine.anyWithholds(line);
    }

    private static boolean isEvident(DataNode.Mapping header, String typed) {
        return header.find("title") != null
                && (KeyLine.anyWithholds(typed)
                        || (PAGE_KEYS.stream().anyMatch(key -> header.find(key) != null)
                                && isDateIfSet(header.find("date"))
                                && isDateIfSet(header.find("modified"))));
    }

    private static boolean isDateIfSet(DataNode.@Nullable Entry entry) {
        return entry == null
                || (entry.value() instanceof DataNode.Scalar date
                        && (date.plain() == null || DateParser.isDate(date.typed())));
    }

    /** Gives a value the name that Sheaf knows it by too, unless the header sets that one itself. */
    private static void copy(List<DataNode.Entry> entries, String pelicanKey, String key) {
        var header = new DataNode.Mapping(entries);
        DataNode.Entry entry = header.find(pelicanKey);
        if (entry != null && header.find(key) == null) {
            entries.add(new DataNode.Entry(key, entry.position(), entry.value()));
        }
    }
}
