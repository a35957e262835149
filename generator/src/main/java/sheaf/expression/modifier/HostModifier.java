package sheaf.expression.modifier;

import java.time.LocalTime;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import sheaf.expression.format.DateFormat;
import sheaf.expression.format.NumberFormat;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Items;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Query;
import sheaf.expression.value.Texts;
import sheaf.expression.value.Truth;
import sheaf.expression.value.Url;

/** Modifiers whose result depends on more than their value: on the page, the language or the site's logic. */
public enum HostModifier implements Modifier {
    RELTO,
    URLUPDATE,
    LOCALIZE,
    PERMISSION,
    ENUM;

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        Environment host = scope.environment();
        return switch (this) {
            case RELTO ->
                Url.parse(Texts.of(value, scope))
                        .relativeTo(Url.parse(host.currentUrl()).path());
            case URLUPDATE ->
                Query.update(Url.parse(host.currentUrl()).queryString(), Dictionaries.require(value), host.budget());
            case LOCALIZE -> localize(value, host);
            case PERMISSION -> hasPermissions(value, host);
            case ENUM -> enumeration(Texts.of(value, scope), host);
        };
    }

    private static String localize(@Nullable Object value, Environment host) {
        if (value != null && (DateValues.isDate(value) || value instanceof LocalTime)) {
            return DateFormat.localize(value, host);
        }
        return value instanceof Number number
                ? NumberFormat.localize(number, host.locale())
                : Texts.of(value, host.budget());
    }

    /** A list asks for all its permissions. An empty one grants nothing. */
    private static boolean hasPermissions(@Nullable Object value, Environment host) {
        for (Object name : Items.isList(value) ? Items.of(value) : Collections.singleton(value)) {
            if (!host.hasPermission(Texts.of(name, host.budget()))) {
                return false;
            }
        }
        return Truth.of(value);
    }

    private static Object enumeration(String name, Environment host) {
        return host.enumeration(name)
                .orElseThrow(() ->
                        new ValueException("there is no enumeration " + Printer.excerpt(name), "Check its name."));
    }
}
