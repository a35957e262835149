package sheaf.data.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/**
 * Builds nodes from snakeyaml's events. The library's own composer has no limit on depth, and its constructor forgets
 * how a value was typed.
 */
public final class YamlReader {
    private static final int MAX_LENGTH = 4_000_000;
    /** How much aliases may repeat, in characters: a few lines of them can otherwise stand for billions of values. */
    private static final int MAX_REPEATED = 10_000_000;
    /** What a value counts for beside its text. */
    private static final int VALUE_WEIGHT = 16;

    private final Source source;
    private final StreamReader characters;
    private final Parser parser;
    private final Map<String, DataNode> anchors = new HashMap<>();
    private long repeated;

    private YamlReader(Source source) {
        this.source = source;
        // With a buffer shorter than a value, the library copies the value again at each refill.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(source.text().length() + 1)
                .setCodePointLimit(MAX_LENGTH)
                .build();
        characters = new StreamReader(settings, source.text());
        parser = new ParserImpl(settings, characters);
    }

    public static DataNode read(Source source) {
        source.limit(MAX_LENGTH, "YAML");
        var reader = new YamlReader(source);
        try {
            return reader.stream();
        } catch (YamlEngineException e) {
            throw YamlFaults.explain(source, e);
        } catch (NumberFormatException e) {
            // The library lets this through from an escape whose digits are missing or too large.
            throw YamlFaults.badEscape(source.position(reader.characters.getLine(), reader.characters.getColumn()));
        }
    }

    private DataNode stream() {
        DataNode found = new DataNode.Scalar("", null);
        while (parser.hasNext()) {
            if (parser.next().getEventId() != Event.ID.DocumentStart) {
                continue;
            }
            Event first = parser.next();
            DataNode document = node(first, 0);
            if (isNull(found)) {
                found = document;
            } else if (!isNull(document)) {
                throw new SiteException(
                        position(first),
                        "a second YAML document starts here",
                        "Remove the --- line above, or move what follows it to a file of its own.");
            }
        }
        return found;
    }

    private DataNode node(Event event, int depth) {
        if (depth > DataNode.MAX_DEPTH) {
            throw DataNode.tooDeep(position(event));
        }
        if (event instanceof AliasEvent alias) {
            return follow(alias, depth);
        }
        DataNode node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(depth) : mapping(depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private DataNode scalar(ScalarEvent event) {
        String tag = event.getTag().orElse("");
        if (tag.startsWith("!") && tag.length() > 1) {
            throw YamlFaults.special(source, position(event), '!');
        }
        boolean text = tag.isEmpty() ? !event.isPlain() : tag.endsWith(":str") || tag.equals("!");
        return text ? DataNode.Scalar.text(event.getValue()) : CoreSchema.resolve(event.getValue());
    }

    private DataNode sequence(int depth) {
        List<DataNode> items = new ArrayList<>();
        for (Event next = parser.next(); next.getEventId() != Event.ID.SequenceEnd; next = parser.next()) {
            items.add(node(next, depth + 1));
        }
        return new DataNode.Sequence(items);
    }

    private DataNode mapping(int depth) {
        Map<String, DataNode.Entry> own = new HashMap<>();
        Map<String, DataNode.Entry> all = new LinkedHashMap<>();
        for (Event next = parser.next(); next.getEventId() != Event.ID.MappingEnd; next = parser.next()) {
            Position at = position(next);
            if (!(node(next, depth + 1) instanceof DataNode.Scalar key)) {
                throw new SiteException(
                        at,
                        "YAML reads this as a list or map used as a key",
                        "If it is text, put the whole value in quotes.");
            }
            var entry = new DataNode.Entry(key.typed(), at, node(parser.next(), depth + 1));
            if (entry.key().equals("<<") && next instanceof ScalarEvent scalar && scalar.isPlain()) {
                merge(entry.value(), at, all);
                continue;
            }
            DataNode.Entry earlier = own.putIfAbsent(entry.key(), entry);
            if (earlier == null) {
                all.put(entry.key(), entry);
            } else {
                entry.mustAgreeWith(earlier);
            }
        }
        return new DataNode.Mapping(List.copyOf(all.values()));
    }

    private static void merge(DataNode value, Position at, Map<String, DataNode.Entry> into) {
        for (DataNode part : value instanceof DataNode.Sequence list ? list.items() : List.of(value)) {
            if (!(part instanceof DataNode.Mapping map)) {
                throw new SiteException(
                        at,
                        "<< merges maps, but this value is not one",
                        "Give it the alias of a map, such as <<: *defaults");
            }
            for (DataNode.Entry entry : map.entries()) {
                into.putIfAbsent(entry.key(), entry);
            }
        }
    }

    private DataNode follow(AliasEvent alias, int depth) {
        DataNode node = anchors.get(alias.getAlias().getValue());
        if (node == null) {
            throw YamlFaults.special(source, position(alias), '*');
        }
        weigh(node, depth, position(alias));
        return node;
    }

    private void weigh(DataNode node, int depth, Position alias) {
        repeated += VALUE_WEIGHT;
        if (node instanceof DataNode.Scalar scalar) {
            repeated += scalar.typed().length();
        } else if (depth >= DataNode.MAX_DEPTH) {
            throw DataNode.tooDeep(alias);
        } else if (node instanceof DataNode.Sequence list) {
            for (DataNode item : list.items()) {
                weigh(item, depth + 1, alias);
            }
        } else if (node instanceof DataNode.Mapping map) {
            for (DataNode.Entry entry : map.entries()) {
                repeated += entry.key().length();
                weigh(entry.value(), depth + 1, alias);
            }
        }
        if (repeated > MAX_REPEATED) {
            throw SiteException.limit(
                    alias,
                    "aliases repeat more than the limit of " + MAX_REPEATED + " characters",
                    "Use fewer aliases of values that hold aliases themselves.");
        }
    }

    private Position position(Event event) {
        return event.getStartMark()
                .map(mark -> source.position(mark.getLine(), mark.getColumn()))
                .orElse(source.position(0));
    }

    private static boolean isNull(DataNode node) {
        return node instanceof DataNode.Scalar scalar && scalar.plain() == null;
    }
}
