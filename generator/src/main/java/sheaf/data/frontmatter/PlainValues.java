package sheaf.data.frontmatter;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import sheaf.data.format.CoreSchema;
import sheaf.data.format.DataNode;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.text.Casing;

/** The values in Pelican's and JBake's headers, which have no quotes or escapes. */
final class PlainValues {
    private static final Set<String> LISTS = Set.of("tags", "authors");

    private PlainValues() {}

    /** The value of a key, from the text after its sign and the lines that continue it. */
    static DataNode read(String key, List<String> lines, Position at) {
        String text =
                String.join(" ", lines.stream().map(String::strip).toList()).strip();
        if (text.startsWith("{\"") || text.startsWith("[\"")) {
            DataNode json = JsonHeader.value(new Source(at.path(), text, at.line()));
            if (json != null) {
                return json;
            }
        }
        if (!LISTS.contains(Casing.lower(key))) {
            return CoreSchema.resolve(text);
        }
        // Semicolons let an item hold a comma, as a name with the surname first does.
        String separator = text.contains(";") ? ";" : ",";
        return new DataNode.Sequence(lines.stream()
                .flatMap(line -> Arrays.stream(line.split(separator)))
                .filter(item -> !item.isBlank())
                .<DataNode>map(item -> DataNode.Scalar.text(item.strip()))
                .toList());
    }
}
