package sheaf.data.gettext;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Compiles the C expression in a catalog's {@code Plural-Forms} header. */
final class PluralParser {
    /** Arabic, the longest real rule, takes about 100 characters. The limit also bounds the recursion. */
    private static final int MAX_LENGTH = 400;

    private static final int MAX_DIGITS = 18;
    /** From the loosest binding to the tightest. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<=", ">=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private final String text;
    private final Position position;
    private int at;

    PluralParser(String typed, Position position) {
        this.text = typed.replace(" ", "").replace("\t", "");
        this.position = position;
    }

    PluralRule parse() {
        if (text.length() > MAX_LENGTH) {
            throw fault(Diagnostic.Kind.LIMIT, "is longer than the limit of " + MAX_LENGTH + " characters");
        }
        PluralRule rule = choice();
        if (at < text.length()) {
            throw unreadable();
        }
        return rule;
    }

    private PluralRule choice() {
        PluralRule test = binary(0);
        if (!take("?")) {
            return test;
        }
        PluralRule yes = choice();
        expect(":");
        PluralRule no = choice();
        return n -> test.form(n) != 0 ? yes.form(n) : no.form(n);
    }

    private PluralRule binary(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        PluralRule rule = binary(level + 1);
        for (String sign = takeOperator(level); sign != null; sign = takeOperator(level)) {
            rule = joined(rule, sign, binary(level + 1));
        }
        return rule;
    }

    private PluralRule operand() {
        if (take("n")) {
            return n -> n;
        }
        if (take("!")) {
            PluralRule inner = operand();
            return n -> truth(inner.form(n) == 0);
        }
        if (take("(")) {
            PluralRule inner = choice();
            expect(")");
            return inner;
        }
        int start = at;
        while (at < text.length() && at - start < MAX_DIGITS && Character.isDigit(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw unreadable();
        }
        long number = Long.parseLong(text, start, at, 10);
        return n -> number;
    }

    private static PluralRule joined(PluralRule left, String sign, PluralRule right) {
        return n -> {
            long a = left.form(n);
            long b = right.form(n);
            return switch (sign) {
                case "||" -> truth(a != 0 || b != 0);
                case "&&" -> truth(a != 0 && b != 0);
                case "==" -> truth(a == b);
                case "!=" -> truth(a != b);
                case "<=" -> truth(a <= b);
                case ">=" -> truth(a >= b);
                case "<" -> truth(a < b);
                case ">" -> truth(a > b);
                case "+" -> a + b;
                case "-" -> a - b;
                case "*" -> a * b;
                case "/" -> b == 0 ? 0 : a / b;
                default -> b == 0 ? 0 : a % b;
            };
        };
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private @Nullable String takeOperator(int level) {
        for (String sign : OPERATORS.get(level)) {
            if (take(sign)) {
                return sign;
            }
        }
        return null;
    }

    private boolean take(String sign) {
        boolean found = text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private void expect(String sign) {
        if (!take(sign)) {
            throw unreadable();
        }
    }

    private SiteException unreadable() {
        return fault(at == text.length() ? "ends too soon" : "cannot be read from " + Source.quote(text.substring(at)));
    }

    private SiteException fault(String what) {
        return fault(Diagnostic.Kind.GENERAL, what);
    }

    private SiteException fault(Diagnostic.Kind kind, String what) {
        return new SiteException(
                kind,
                position,
                "the rule for plurals " + what,
                "Write a C expression in n, such as: nplurals=2; plural=(n != 1);");
    }
}
