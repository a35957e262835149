package sheaf.expression;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.expression.host.Scope;
import sheaf.text.Json;

/** The names and the host that the manual's examples assume. */
final class Host implements Scope, Environment {
    static final Position START = new Position("test", 1, 1);

    private static final ZonedDateTime PRESENT = ZonedDateTime.parse("2024-03-09T14:30:05Z");
    private static final Map<?, ?> DATA = (Map<?, ?>) Json.read("""
            {"bird": "wren", "sizes": [30, 10, 20], "walks": [
              {"place": "Moor", "km": 12, "wet": true},
              {"place": "Coast", "km": 5, "wet": false},
              {"place": "Fen", "km": 8, "wet": true}]}
            """);

    /** The units in which the clock was read. */
    final List<ChronoUnit> clockReads = new ArrayList<>();

    private final Map<Object, Object> names = new HashMap<>(DATA);
    private final Budget budget = new Budget();
    private final Locale locale;
    private final ZoneId zone;

    Host() {
        this(Locale.ENGLISH, ZoneOffset.UTC);
    }

    Host(Locale locale, ZoneId zone) {
        this.locale = locale;
        this.zone = zone;
        names.put("now", new Now(unit -> {
            clockReads.add(unit);
            return Now.truncate(PRESENT.withZoneSameInstant(zone), unit);
        }));
    }

    Host with(String name, Object value) {
        names.put(name, value);
        return this;
    }

    Object evaluate(String expression) {
        return Expression.parse(expression, START).evaluate(this);
    }

    /** The value as it would be typed, or the column and message of the error. */
    String show(String expression) {
        try {
            return Values.describe(evaluate(expression));
        } catch (SiteException e) {
            return "error " + e.diagnostic().position().column() + ": "
                    + e.diagnostic().message();
        }
    }

    @Override
    public Object lookup(String name) {
        return names.getOrDefault(name, Missing.VALUE);
    }

    @Override
    public Object root(String name) {
        return lookup(name);
    }

    @Override
    public Environment environment() {
        return this;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public Locale locale() {
        return locale;
    }

    @Override
    public ZoneId zone() {
        return zone;
    }

    @Override
    public String currentUrl() {
        return "/notes/tides/?view=list";
    }

    @Override
    public Optional<Filter> filter(String name) {
        Filter twice = (value, arguments, scope) ->
                Values.text(value) + Values.text(arguments.get("between")) + Values.text(value);
        return name.equals("twice") ? Optional.of(twice) : Optional.empty();
    }

    @Override
    public List<String> filterNames() {
        return List.of("twice");
    }

    @Override
    public Optional<Object> enumeration(String name) {
        return name.equals("tides") ? Optional.of(Map.of("low", 1L)) : Optional.empty();
    }
}
