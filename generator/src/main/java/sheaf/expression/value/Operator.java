package sheaf.expression.value;

import java.util.List;

/** The operators that stand between two values. Each is spelled as any of its symbols. */
public enum Operator {
    OR(Level.OR, "or"),
    AND(Level.AND, "and"),
    EQUAL(Level.COMPARISON, "=="),
    NOT_EQUAL(Level.COMPARISON, "!="),
    AT_MOST(Level.COMPARISON, "<=", "lte"),
    AT_LEAST(Level.COMPARISON, ">=", "gte"),
    LESS(Level.COMPARISON, "<", "lt"),
    GREATER(Level.COMPARISON, ">", "gt"),
    STARTS_WITH(Level.COMPARISON, "^="),
    ENDS_WITH(Level.COMPARISON, "$="),
    IS_NOT(Level.COMPARISON, "is not"),
    IS(Level.COMPARISON, "is"),
    IN(Level.COMPARISON, "in"),
    NOT_IN(Level.COMPARISON, "not in"),
    INSTR(Level.COMPARISON, "instr"),
    NOT_INSTR(Level.COMPARISON, "not instr"),
    MATCHES(Level.COMPARISON, "matches"),
    FNMATCHES(Level.COMPARISON, "fnmatches"),
    FILTER(Level.FILTER, "|"),
    UP_TO(Level.RANGE, "..."),
    THROUGH(Level.RANGE, ".."),
    ADD(Level.SUM, "+"),
    SUBTRACT(Level.SUM, "-"),
    MULTIPLY(Level.PRODUCT, "*"),
    FLOOR_DIVIDE(Level.PRODUCT, "//"),
    DIVIDE(Level.PRODUCT, "/"),
    REMAINDER(Level.PRODUCT, "%"),
    FORMAT(Level.PRODUCT, "::");

    /** How tightly operators bind, loosest first. */
    public enum Level {
        CHOICE,
        OR,
        AND,
        NOT,
        COMPARISON,
        FILTER,
        RANGE,
        SUM,
        PRODUCT;

        public boolean isTighterThan(Level other) {
            return compareTo(other) > 0;
        }
    }

    /** In the order to try them: each comes before any whose symbol starts its own. */
    public static final List<Operator> ALL = List.of(values());

    public final Level level;
    public final String symbol;

    /** A spelling that needs no escaping in XML, or else the symbol again. */
    public final String alias;

    Operator(Level level, String symbol) {
        this(level, symbol, symbol);
    }

    Operator(Level level, String symbol, String alias) {
        this.level = level;
        this.symbol = symbol;
        this.alias = alias;
    }
}
