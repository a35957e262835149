package sheaf.expression.syntax;

import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.expression.format.DateFormat;
import sheaf.expression.format.FormatSpec;
import sheaf.expression.format.NumberFormat;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Scope;
import sheaf.expression.value.DateValues;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Texts;

/** The operator {@code ::}. Each use in a template keeps its last date format, so it is built once and not per page. */
final class FormatStep implements Step {
    private final ExpressionNode right;
    private volatile @Nullable DateFormat last;

    FormatStep(ExpressionNode right) {
        this.right = right;
    }

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        Object given = right.evaluate(scope);
        String spec = Kinds.asText(given);
        if (spec == null) {
            throw Kinds.mismatch("a format after ::", given, "Put it in quotes, as in price::'.2f'.");
        }
        if (value == null || value == Missing.VALUE) {
            return "";
        }
        if (spec.isEmpty()) {
            return Texts.of(value, scope);
        }
        Environment environment = scope.environment();
        if (DateValues.isDate(value) || value instanceof LocalTime) {
            return Texts.of(dateFormat(spec, environment.locale()).format(value, environment), scope);
        }
        FormatSpec parsed = FormatSpec.parse(spec);
        environment.budget().makeText(parsed.width());
        environment.budget().spend(Numbers.extraSteps(value));
        String text = Numbers.isNumeric(value)
                ? NumberFormat.format(Numbers.require(value), parsed, environment)
                : parsed.formatText(Texts.of(value, scope), value);
        return Texts.of(text, scope);
    }

    private DateFormat dateFormat(String spec, Locale locale) {
        DateFormat format = last;
        if (format == null || !format.isFor(spec, locale)) {
            format = DateFormat.of(spec, locale);
            last = format;
        }
        return format;
    }
}
