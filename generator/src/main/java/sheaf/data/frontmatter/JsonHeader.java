package sheaf.data.frontmatter;

import static sheaf.data.frontmatter.LineOffsets.lineAt;
import static sheaf.data.frontmatter.LineOffsets.nextLine;
import static sheaf.data.frontmatter.LineOffsets.skipSpace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.data.format.CoreSchema;
import sheaf.data.format.DataNode;
import sheaf.data.format.JsonReader;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.text.Casing;

/** Front matter in JSON: a bare object as in Hugo, or one between {@code ;;;} lines or {@code ---json} and {@code ---}. */
final class JsonHeader {
    /** A bare object with none of these keys is more likely a page that shows some JSON. */
    private static final Set<String> PAGE_KEYS = Set.of(
            "title",
            "date",
            "lastmod",
            "publishdate",
            "expirydate",
            "draft",
            "headless",
            "slug",
            "permalink",
            "aliases",
            "tags",
            "categories",
            "layout",
            "cascade",
            "encrypt");

    private final Source source;
    private final JsonParser in;

    private JsonHeader(Source source, JsonParser in) {
        this.source = source;
        this.in = in;
    }

    /** The header that starts at the text's first visible character, or null if there is none. */
    static @Nullable Preamble find(String path, String text, int first) {
        if (text.startsWith("{", first)) {
            return text.startsWith("\"", skipSpace(text, first + 1)) ? bare(path, text, first) : null;
        }
        if (!text.startsWith(";;;", first) && !text.startsWith("---json", first)) {
            return null;
        }
        return switch (lineAt(text, first).strip()) {
            case ";;;" -> fenced(path, text, first, ";;;");
            case "---json" -> fenced(path, text, first, "---");
            default -> null;
        };
    }

    /** The list or object that a text consists of, or null if it is anything else. */
    static @Nullable DataNode value(Source source) {
        Parsed parsed = parse(source);
        return parsed != null && source.text().substring(parsed.end).isBlank() ? parsed.value : null;
    }

    private static @Nullable Preamble bare(String path, String text, int first) {
        var source = new Source(path, text, 1);
        Parsed parsed = parse(source);
        if (parsed != null
                && parsed.value instanceof DataNode.Mapping map
                && lineAt(text, parsed.end).isBlank()) {
            boolean ofPage = map.entries().stream().anyMatch(entry -> PAGE_KEYS.contains(Casing.lower(entry.key())));
            return ofPage ? new Preamble(map, nextLine(text, parsed.end)) : null;
        }
        int closing = text.indexOf("\n}", first);
        int end = closing >= 0 ? closing : text.indexOf("\n\n", first);
        if (KeyLine.anyWithholds(end < 0 ? text : text.substring(0, end))) {
            throw fault(source);
        }
        return null;
    }

    private static @Nullable Preamble fenced(String path, String text, int first, String closing) {
        int start = nextLine(text, first);
        boolean braced = text.startsWith("{", skipSpace(text, start));
        if (!braced && !text.startsWith("\"", skipSpace(text, start))) {
            return null;
        }
        int line = LineOffsets.numberAt(text, first);
        for (int end = start; end < text.length(); end = nextLine(text, end)) {
            if (lineAt(text, end).strip().equals(closing)) {
                // Hexo leaves the braces out. The fences' lines take them, so that the keys keep their places.
                String inside = text.substring(start, end);
                var source = new Source(path, braced ? "\n" + inside : "{\n" + inside + "}", line);
                if (value(source) instanceof DataNode.Mapping map) {
                    return new Preamble(map, nextLine(text, end));
                }
                throw fault(source);
            }
        }
        throw Fences.neverEnds(new Position(path, line, 1), closing);
    }

    /** Throws what the reader of data files finds wrong. If that is nothing, the text passed the lower limit on depth. */
    private static SiteException fault(Source source) {
        JsonReader.read(source);
        return DataNode.tooDeep(source.position(0));
    }

    private record Parsed(DataNode value, int end) {}

    /** The value that a source starts with, or null if that is not sound JSON. */
    private static @Nullable Parsed parse(Source source) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser in = factory.createParser(source.text().toCharArray())) {
            in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            DataNode value = new JsonHeader(source, in).node(in.nextToken(), 0);
            return new Parsed(value, (int) in.currentLocation().getCharOffset());
        } catch (IOException malformed) {
            return null;
        }
    }

    private DataNode node(@Nullable JsonToken token, int depth) throws IOException {
        if (token == null || depth > DataNode.MAX_DEPTH) {
            throw new IOException("the JSON ends early or nests too deep");
        }
        return switch (token) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            case VALUE_STRING -> DataNode.Scalar.text(in.getText());
            default -> CoreSchema.resolve(in.getText());
        };
    }

    private DataNode mapping(int depth) throws IOException {
        List<DataNode.Entry> entries = new ArrayList<>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            var at = in.currentTokenLocation();
            Position position = source.position(at.getLineNr() - 1, at.getColumnNr() - 1);
            entries.add(new DataNode.Entry(key, position, node(in.nextToken(), depth + 1)));
        }
        return new DataNode.Mapping(entries);
    }

    private DataNode sequence(int depth) throws IOException {
        List<DataNode> items = new ArrayList<>();
        for (JsonToken next = in.nextToken(); next != JsonToken.END_ARRAY; next = in.nextToken()) {
            items.add(node(next, depth + 1));
        }
        return new DataNode.Sequence(items);
    }
}
