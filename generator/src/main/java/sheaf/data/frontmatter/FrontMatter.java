package sheaf.data.frontmatter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.format.DataNode;
import sheaf.data.format.PlainYaml;
import sheaf.data.format.TomlReader;
import sheaf.data.format.YamlFaults;
import sheaf.data.format.YamlReader;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.text.Slugs;

/**
 * The variables at the top of a page: YAML between {@code ---} lines, TOML between {@code +++} lines, JSON, or a header in
 * Pelican's or JBake's style.
 *
 * <p>Methods that take several keys follow them into nested maps. Keys match in any case.
 */
public final class FrontMatter {
    private static final DataNode.Mapping EMPTY = new DataNode.Mapping(List.of());

    private final String path;
    private final DataNode.Mapping root;
    private final int bodyOffset;
    private final int bodyLine;

    private FrontMatter(String path, DataNode.Mapping root, int bodyOffset, int bodyLine) {
        this.path = path;
        this.root = root;
        this.bodyOffset = bodyOffset;
        this.bodyLine = bodyLine;
    }

    /**
     * Reads the top of a page's decoded text. A page with no front matter has no values, and its body starts at 0.
     *
     * @throws SiteException if there is front matter that cannot be read
     */
    public static FrontMatter read(String path, String text) {
        Preamble found = find(path, text);
        return found == null
                ? new FrontMatter(path, EMPTY, 0, 1)
                : new FrontMatter(
                        path,
                        withFoldedKeys(found.variables()),
                        found.bodyOffset(),
                        LineOffsets.numberAt(text, found.bodyOffset() - 1) + 1);
    }

    /**
     * A new map of all the variables, in the order typed, with keys in lower case. A value is null, Boolean, Long,
     * BigInteger, Double, String, List or Map; a date is its text.
     */
    public Map<String, @Nullable Object> values() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (DataNode.Entry entry : root.entries()) {
            values.put(entry.key(), entry.value().plain());
        }
        return values;
    }

    /** A single value as typed, such as {@code 3.10}; null if it is absent, null, a list or a map. */
    public @Nullable String typed(String... keys) {
        DataNode.Entry entry = find(keys);
        return entry != null && entry.value() instanceof DataNode.Scalar scalar && scalar.plain() != null
                ? scalar.typed()
                : null;
    }

    /** The items of a list as typed, or a single value as a list of one. Inner lists are flattened; maps and blanks are left out. */
    public List<String> typedList(String... keys) {
        DataNode.Entry entry = find(keys);
        List<String> items = new ArrayList<>();
        if (entry != null && !(entry.value() instanceof DataNode.Scalar scalar && scalar.plain() == null)) {
            collect(entry.value(), items);
        }
        return items;
    }

    /** Where a key stands, or the file as a whole if it is absent. */
    public Position position(String... keys) {
        DataNode.Entry entry = find(keys);
        return entry == null ? Position.of(path) : entry.position();
    }

    /** The index in the text at which the body starts. */
    public int bodyOffset() {
        return bodyOffset;
    }

    /** The line on which the body starts, counted from 1. */
    public int bodyLine() {
        return bodyLine;
    }

    private static @Nullable Preamble find(String path, String text) {
        int first = LineOffsets.skipSpace(text, 0);
        if (first < text.length() && Character.isLetter(text.charAt(first))) {
            Preamble jbake = JBakeHeader.find(path, text, first);
            return jbake != null ? jbake : PelicanHeader.find(path, text, first);
        }
        Fences fences = Fences.find(path, text, first);
        if (fences == null) {
            return JsonHeader.find(path, text, first);
        }
        return new Preamble(
                fences.toml() ? TomlReader.read(fences.inside()) : yaml(fences.inside()), fences.bodyOffset());
    }

    private DataNode.@Nullable Entry find(String... keys) {
        DataNode.Entry entry = null;
        DataNode node = root;
        for (String key : keys) {
            entry = node instanceof DataNode.Mapping map ? map.find(key) : null;
            if (entry == null) {
                return null;
            }
            node = entry.value();
        }
        return entry;
    }

    private static void collect(DataNode node, List<String> into) {
        if (node instanceof DataNode.Scalar scalar && !scalar.typed().isBlank()) {
            into.add(scalar.typed());
        } else if (node instanceof DataNode.Sequence list) {
            for (DataNode item : list.items()) {
                collect(item, into);
            }
        }
    }

    private static DataNode.Mapping yaml(Source source) {
        DataNode.Mapping plain = source.text().isBlank() ? EMPTY : PlainYaml.read(source);
        if (plain != null) {
            return plain;
        }
        DataNode root = YamlReader.read(NoteSyntax.mend(source));
        if (root instanceof DataNode.Mapping map) {
            return map;
        }
        if (root.plain() == null) {
            return EMPTY;
        }
        int index = 0;
        while (source.line(index).isBlank() || source.line(index).startsWith("#")) {
            index++;
        }
        SiteException mistyped = YamlFaults.mistypedKey(source, index);
        throw mistyped != null
                ? mistyped
                : new SiteException(
                        source.position(index, 0),
                        "this front matter is not made of keys",
                        "Write each line as key: value.");
    }

    private static DataNode.Mapping withFoldedKeys(DataNode.Mapping typed) {
        Map<String, DataNode.Entry> seen = new HashMap<>();
        List<DataNode.Entry> folded = new ArrayList<>(typed.entries().size());
        for (DataNode.Entry entry : typed.entries()) {
            String key = Slugs.fold(entry.key());
            DataNode.Entry earlier = seen.putIfAbsent(key, entry);
            if (earlier == null) {
                folded.add(new DataNode.Entry(key, entry.position(), entry.value()));
            } else {
                entry.mustAgreeWith(earlier);
            }
        }
        return new DataNode.Mapping(folded);
    }
}
