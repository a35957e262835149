package sheaf.expression.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.text.Percent;

/** The query of a URL, to and from a dictionary. */
public final class Query {
    private Query() {}

    public static String encode(Map<?, ?> parameters, Budget budget) {
        var query = new StringJoiner("&");
        for (Map.Entry<?, ?> entry : parameters.entrySet()) {
            Object given = entry.getValue();
            for (Object value : Items.isList(given) ? Items.of(given) : Collections.singleton(given)) {
                budget.spend(1);
                if (!Missing.isAbsent(value)) {
                    query.add(quote(entry.getKey(), budget) + "=" + quote(value, budget));
                    Budget.checkText(query.length());
                }
            }
        }
        return query.toString();
    }

    /** Each key has a list, because a query may repeat a key. */
    public static Map<String, List<String>> decode(String query, Budget budget) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (String pair : Texts.split(query.startsWith("?") ? query.substring(1) : query, "&", budget)) {
            if (!pair.isEmpty()) {
                budget.makeEntries(1);
                int equals = pair.indexOf('=');
                String key = unquote(equals < 0 ? pair : pair.substring(0, equals));
                parameters
                        .computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(equals < 0 ? "" : unquote(pair.substring(equals + 1)));
            }
        }
        return parameters;
    }

    /** The query with some keys set anew. None removes a key. */
    public static String update(String query, Map<?, ?> changes, Budget budget) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>(decode(query, budget));
        changes.forEach((key, value) -> parameters.put(Printer.text(key), value));
        return encode(parameters, budget);
    }

    /** Percent-encodes all but letters, digits, {@code -._~} and slashes. */
    public static String quotePath(@Nullable Object value, Budget budget) {
        String text = Texts.of(value, budget);
        // One character can become nine, so the worst is paid for before it is made.
        budget.spend(2L * text.length());
        return Percent.encode(text);
    }

    private static String quote(@Nullable Object value, Budget budget) {
        return quotePath(value, budget).replace("/", "%2F").replace("%20", "+");
    }

    private static String unquote(String text) {
        return Percent.decode(text.replace('+', ' '));
    }
}
