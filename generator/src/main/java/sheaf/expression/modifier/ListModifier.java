package sheaf.expression.modifier;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Items;
import sheaf.expression.value.Range;
import sheaf.expression.value.Texts;

/** Modifiers of anything that has items. */
public enum ListModifier implements Modifier {
    LEN,
    FIRST,
    LAST,
    ALL,
    ANY,
    MIN,
    MAX,
    SUM,
    LIST,
    REVERSED,
    SORTED,
    RSORTED,
    UNIQUE,
    SET,
    FLAT,
    CHAIN,
    ZIP,
    ENUMERATE,
    ENUMERATE1,
    SEQLAST,
    KEYS,
    VALUES,
    ITEMS,
    JOIN,
    JOINSPACE,
    JOINWITH,
    COMMALIST,
    COMMASPACELIST,
    PRETTYLIST;

    @Override
    public @Nullable Object apply(@Nullable Object value, Scope scope) {
        Budget budget = scope.environment().budget();
        boolean keyed = value instanceof Map || value instanceof Fields;
        return switch (this) {
            case LEN -> Items.count(value, scope);
            case FIRST -> Reductions.first(value);
            case LAST -> Reductions.last(keyed ? Items.copy(value, budget) : value, scope);
            case ALL -> !Reductions.hasItemThatIs(false, value, budget);
            case ANY -> Reductions.hasItemThatIs(true, value, budget);
            case MIN -> Reductions.extreme(value, -1, scope);
            case MAX -> Reductions.extreme(value, 1, scope);
            case SUM -> Reductions.sum(value, scope);
            case LIST -> Items.copy(value, budget);
            case REVERSED -> Lists.reversed(value, budget);
            case SORTED -> Lists.sorted(value, item -> item, false, scope);
            case RSORTED -> Lists.sorted(value, item -> item, true, scope);
            case UNIQUE -> Lists.unique(value, scope);
            case SET -> new LinkedHashSet<>(Lists.unique(value, scope));
            case FLAT -> Lists.flat(value, budget);
            case CHAIN -> Lists.chain(value, budget);
            case ZIP -> Lists.zip(value, budget);
            case ENUMERATE -> Lists.numbered(value, 0, budget);
            case ENUMERATE1 -> Lists.numbered(value, 1, budget);
            case SEQLAST -> Lists.markLast(value, budget);
            case KEYS -> Items.copy(keyed ? value : new Range(0, 1, Items.count(value, scope), false), budget);
            case VALUES -> Items.copy(keyed ? Dictionaries.require(value).values() : value, budget);
            case ITEMS -> keyed ? Lists.entries(Dictionaries.require(value), budget) : Lists.numbered(value, 0, budget);
            case JOIN -> Texts.join(value, "", "", budget);
            case JOINSPACE -> Texts.join(value, " ", "", budget);
            case JOINWITH -> joinWith(Items.pair(value, "joinwith:[items, separator]"), budget);
            case COMMALIST -> Texts.join(value, ",", "", budget);
            case COMMASPACELIST -> Texts.join(value, ", ", "", budget);
            case PRETTYLIST -> Texts.join(value, ", ", "'", budget);
        };
    }

    private static String joinWith(List<?> arguments, Budget budget) {
        return Texts.join(arguments.get(0), Texts.of(arguments.get(1), budget), "", budget);
    }
}
