package sheaf.store.document;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.store.sql.Database;
import sheaf.store.sql.JsonColumn;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Readers;
import sheaf.store.sql.Row;
import sheaf.store.sql.StoreException;

/** Gaps to and from the table {@code gaps}. */
final class GapRows {
    /** The kinds of gap that are no link, as a list for SQL. */
    static final String ELEMENTS = "('component', 'title')";

    private static final String WIDTH = "width";
    private static final String HEIGHT = "height";
    private static final String ADDS_SIZE = "adds_size";
    private static final String LAZY = "lazy";

    /**
     * A gap as its columns hold it.
     *
     * @param target a link's target, or a component's name
     * @param label a link's label, an attribute's name, or a component's kind
     * @param arguments a JSON object, or empty
     * @param text the source of a component's body
     */
    private record Columns(String kind, String target, String label, String arguments, String text) {
        Columns(String kind, String target, String label, String arguments) {
            this(kind, target, label, arguments, "");
        }
    }

    private GapRows() {}

    static void insert(Database database, long document, String section, int chunk, List<PlacedGap> gaps) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < gaps.size(); i++) {
            PlacedGap placed = gaps.get(i);
            while (!open.isEmpty() && gaps.get(open.element()).end() <= placed.start()) {
                open.pop();
            }
            Columns columns = columns(placed.gap());
            database.update(
                    "INSERT INTO gaps VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    document,
                    section,
                    chunk,
                    i,
                    open.peek(),
                    columns.kind,
                    columns.target,
                    columns.label,
                    columns.arguments,
                    columns.text,
                    placed.start(),
                    placed.end(),
                    placed.line(),
                    placed.column(),
                    placed.context());
            if (placed.isElement()) {
                open.push(i);
            }
        }
    }

    /** The gaps of a section, by the position of their chunk. */
    static Map<Integer, List<PlacedGap>> select(Readers readers, long document, String section) {
        Map<Integer, List<PlacedGap>> gaps = new HashMap<>();
        readers.query(
                "SELECT chunk, kind, target, label, arguments, text, html_start, html_end, line, col, context FROM gaps"
                        + " WHERE document = ? AND section = ? ORDER BY chunk, position",
                row -> gaps.computeIfAbsent(row.count(), chunk -> new ArrayList<>())
                        .add(new PlacedGap(read(row), row.count(), row.count(), row.count(), row.count(), row.text())),
                document,
                section);
        return gaps;
    }

    /** Reads the columns {@code kind}, {@code target}, {@code label}, {@code arguments} and {@code text}. */
    static Gap read(Row row) throws SQLException {
        return gap(new Columns(row.text(), row.text(), row.text(), row.text(), row.text()));
    }

    /** Adds all that rendering can see of a gap to a digest. */
    static void pack(PlacedGap placed, Packer packer) {
        Columns columns = columns(placed.gap());
        packer.text(columns.kind)
                .text(columns.target)
                .text(columns.label)
                .text(columns.arguments)
                .text(columns.text);
        packer.count(placed.start()).count(placed.end()).count(placed.line()).count(placed.column());
    }

    private static Columns columns(Gap gap) {
        if (gap instanceof Gap.Attribute link) {
            return new Columns("attribute", link.target(), link.name(), "");
        } else if (gap instanceof Gap.Url link) {
            return new Columns("url", link.target(), "", "");
        } else if (gap instanceof Gap.Wikilink link) {
            return new Columns("wikilink", link.target(), link.label(), "");
        } else if (gap instanceof Gap.Item link) {
            return new Columns("item", link.target(), link.label(), "");
        } else if (gap instanceof Gap.Image image) {
            Map<String, Object> arguments = sides(image.width(), image.height());
            arguments.put(ADDS_SIZE, image.addsSize());
            arguments.put(LAZY, image.lazy());
            return new Columns("image", image.target(), "", JsonColumn.write(arguments));
        } else if (gap instanceof Gap.Embed embed) {
            return new Columns(
                    embed.named() ? "embed" : "embed by url",
                    embed.target(),
                    embed.label(),
                    JsonColumn.write(sides(embed.width(), embed.height())));
        } else if (gap instanceof Gap.Component component) {
            return new Columns(
                    "component",
                    component.name(),
                    component.kind().name(),
                    JsonColumn.write(component.arguments()),
                    component.text());
        } else if (gap instanceof Gap.Title) {
            return new Columns("title", "", "", "");
        }
        throw new IllegalStateException("the store has no columns for " + gap);
    }

    private static Gap gap(Columns columns) {
        Map<String, String> arguments = JsonColumn.texts(columns.arguments);
        return switch (columns.kind) {
            case "attribute" -> new Gap.Attribute(columns.label, columns.target);
            case "url" -> new Gap.Url(columns.target);
            case "wikilink" -> new Gap.Wikilink(columns.target, columns.label);
            case "item" -> new Gap.Item(columns.target, columns.label);
            case "image" ->
                new Gap.Image(
                        columns.target,
                        Integer.parseInt(arguments.get(WIDTH)),
                        Integer.parseInt(arguments.get(HEIGHT)),
                        Boolean.parseBoolean(arguments.get(ADDS_SIZE)),
                        Boolean.parseBoolean(arguments.get(LAZY)));
            case "embed", "embed by url" ->
                new Gap.Embed(
                        columns.target,
                        columns.kind.equals("embed"),
                        columns.label,
                        side(arguments.get(WIDTH)),
                        side(arguments.get(HEIGHT)));
            case "component" ->
                new Gap.Component(Gap.Component.Kind.valueOf(columns.label), columns.target, arguments, columns.text);
            case "title" -> new Gap.Title();
            default -> throw new StoreException("a stored gap is damaged");
        };
    }

    private static Map<String, Object> sides(@Nullable Integer width, @Nullable Integer height) {
        Map<String, Object> sides = new LinkedHashMap<>();
        if (width != null) {
            sides.put(WIDTH, width.longValue());
        }
        if (height != null) {
            sides.put(HEIGHT, height.longValue());
        }
        return sides;
    }

    private static @Nullable Integer side(@Nullable String stored) {
        return stored == null ? null : Integer.valueOf(stored);
    }
}
