package sheaf.data.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;
import sheaf.data.source.Source;
import sheaf.diagnostic.SiteException;

/** Builds nodes from tomlj's tables. */
public final class TomlReader {
    private static final int MAX_LENGTH = 2_000_000;
    /** The library takes quadratic time in a run of lines that set nothing. */
    private static final int MAX_GAP = 2000;

    private final Source source;

    private TomlReader(Source source) {
        this.source = source;
    }

    public static DataNode.Mapping read(Source source) {
        source.limit(MAX_LENGTH, "TOML");
        limitGaps(source);
        TomlParseResult result =
                Toml.parse(source.text(), TomlParseOptions.sourceless().withMaxNestingDepth(DataNode.MAX_DEPTH));
        if (result.hasErrors()) {
            throw TomlFaults.explain(source, result.errors());
        }
        return new TomlReader(source).table(result);
    }

    private static void limitGaps(Source source) {
        int gap = 0;
        for (int index = 0; index < source.lineCount(); index++) {
            String line = source.line(index).strip();
            gap = line.isEmpty() || line.startsWith("#") ? gap + 1 : 0;
            if (gap > MAX_GAP) {
                throw SiteException.limit(
                        source.position(index, 0),
                        "this TOML has more than the limit of " + MAX_GAP + " blank or comment lines in a row",
                        "Remove some of them.");
            }
        }
    }

    private DataNode.Mapping table(TomlTable table) {
        List<DataNode.Entry> entries = new ArrayList<>();
        for (String key : table.keySet()) {
            TomlKeyValue entry = Objects.requireNonNull(table.entry(List.of(key)));
            TomlPosition at = Objects.requireNonNull(entry.position());
            entries.add(new DataNode.Entry(key, source.position(at.line() - 1, at.column() - 1), node(entry.value())));
        }
        return new DataNode.Mapping(entries);
    }

    private DataNode node(TomlValue value) {
        Object held = value.get();
        if (held instanceof TomlTable table) {
            return table(table);
        }
        if (held instanceof TomlArray array) {
            List<DataNode> items = new ArrayList<>(array.size());
            for (int i = 0; i < array.size(); i++) {
                items.add(node(array.entry(i).value()));
            }
            return new DataNode.Sequence(items);
        }
        if (held instanceof String text) {
            return DataNode.Scalar.text(text);
        }
        String typed = typedAt(Objects.requireNonNull(value.position()));
        boolean plain = held instanceof Long
                || held instanceof Boolean
                || (held instanceof Double real && Double.isFinite(real));
        return new DataNode.Scalar(typed, plain ? held : typed);
    }

    /** The text of the number, date or Boolean that starts there. */
    private String typedAt(TomlPosition at) {
        String text = source.text();
        int start = source.offset(at.line() - 1, at.column() - 1);
        int end = start;
        while (end < text.length() && ",]}#\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.substring(start, end).strip();
    }
}
