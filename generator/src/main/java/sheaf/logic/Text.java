package sheaf.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.syntax.SourceText;
import sheaf.logic.xml.Attribute;

/** Text in which each <code>${...}</code> is filled in. What is filled in is never read again. */
public final class Text {
    public static final Text EMPTY = new Text(List.of(""), List.of());

    /** What comes before each expression, and then what follows the last. */
    private final List<String> literals;

    private final List<Expression> expressions;

    private Text(List<String> literals, List<Expression> expressions) {
        this.literals = literals;
        this.expressions = expressions;
    }

    /** Throws {@link SiteException} if an expression in the attribute is wrong. */
    public static Text of(Attribute attribute) {
        return parse(attribute.source(), attribute.value(), UnaryOperator.identity());
    }

    /** The text inside an element. If it has several lines, it loses their indentation and the space at its ends. */
    static Text of(SourceText content) {
        String whole = content.text();
        if (whole.indexOf('\n') < 0) {
            return parse(content, whole, UnaryOperator.identity());
        }
        String margin = margin(whole);
        Text text = parse(content, whole, literal -> literal.replace(margin, "\n"));
        List<String> literals = new ArrayList<>(text.literals);
        int last = literals.size() - 1;
        literals.set(0, literals.get(0).stripLeading());
        literals.set(last, literals.get(last).stripTrailing());
        return new Text(literals, text.expressions);
    }

    static String withoutIndentation(String text) {
        return text.replace(margin(text), "\n");
    }

    /** The text if there is nothing to fill in, or else null. */
    public @Nullable String constant() {
        return expressions.isEmpty() ? literals.get(0) : null;
    }

    public String evaluate(Scope scope) {
        if (expressions.isEmpty()) {
            return literals.get(0);
        }
        Budget budget = scope.environment().budget();
        var out = new StringBuilder(literals.get(0));
        for (int i = 0; i < expressions.size(); i++) {
            out.append(expressions.get(i).text(scope)).append(literals.get(i + 1));
            Budget.checkText(out.length());
        }
        budget.makeText(out.length());
        return out.toString();
    }

    private static Text parse(SourceText source, String text, UnaryOperator<String> tidy) {
        List<String> literals = new ArrayList<>();
        List<Expression> expressions = new ArrayList<>();
        int done = 0;
        for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", done)) {
            Expression expression = Expression.parsePrefix(source, open + 2, text.length(), Set.of());
            if (!text.startsWith("}", expression.end())) {
                throw new SiteException(
                        source.position(open),
                        "this ${ is not closed after its expression",
                        "End the expression with }.");
            }
            literals.add(tidy.apply(text.substring(done, open)));
            expressions.add(expression);
            done = expression.end() + 1;
        }
        literals.add(tidy.apply(text.substring(done)));
        return new Text(literals, expressions);
    }

    /** A line end and the shortest indentation of the lines after the first. */
    private static String margin(String text) {
        return "\n"
                + text.lines()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .map(line -> line.substring(
                                0, line.length() - line.stripLeading().length()))
                        .min(Comparator.comparingInt(String::length))
                        .orElse("");
    }
}
