package sheaf.logic.statement;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Values;
import sheaf.logic.Arguments;
import sheaf.logic.DataItem;
import sheaf.logic.DataTag;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Library;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.VariablePath;
import sheaf.logic.Vocabulary;

/** The statements {@code get-data} and {@code get-data-item}. Both keep only the items that match their {@code let:}s. */
final class DataQueries {
    private DataQueries() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Vocabulary.core("get-data"), element -> query(element, false));
        vocabulary.statement(Vocabulary.core("get-data-item"), element -> query(element, true));
    }

    private static Statement query(ElementReader element, boolean single) {
        Text name = element.text("tag");
        String namespace = element.optionalLiteral("ns");
        String layer = element.optionalLiteral("from");
        VariablePath destination = element.optionalDestination("dst");
        Arguments lets = element.lets();
        Position position = element.position();
        String constant = name.constant();
        if (constant != null && element.element().attribute("tag") != null) {
            element.checkLast(library -> find(library, namespace, constant, position));
        }
        return frame -> {
            DataTag tag = find(frame.library(), namespace, name.evaluate(frame), position);
            Map<String, @Nullable Object> wanted = lets.evaluate(frame);
            List<Map<String, @Nullable Object>> items = DataItem.all(tag.name(), layer, frame).stream()
                    .filter(item -> matches(item, wanted, frame))
                    .toList();
            frame.store(destination, single ? items.stream().findFirst().orElse(null) : items);
            return Flow.NEXT;
        };
    }

    private static boolean matches(
            Map<String, @Nullable Object> item, Map<String, @Nullable Object> wanted, Frame frame) {
        return wanted.entrySet().stream()
                .allMatch(pair -> Values.equal(item.get(pair.getKey()), pair.getValue(), frame));
    }

    private static DataTag find(Library library, @Nullable String namespace, String name, Position position) {
        DataTag tag = library.tags().dataTag(namespace, name);
        if (tag == null) {
            throw new SiteException(
                    position,
                    "there is no data tag \"" + name + "\"" + (namespace == null ? "" : " in " + namespace),
                    Spelling.suggest(name, library.dataNames(), "Define it with <data-tag name=\"" + name + "\">."));
        }
        return tag;
    }
}
