package sheaf.expression.modifier;

import org.jspecify.annotations.Nullable;
import sheaf.expression.format.IsoDates;
import sheaf.expression.format.JsonText;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Texts;
import sheaf.expression.value.Truth;

/** Modifiers that test the type of a value, or convert it to another. */
public enum TypeModifier implements Modifier {
    BOOL,
    STR,
    INT,
    FLOAT,
    HTML,
    DATE,
    DATETIME,
    TIME,
    JSON,
    PARSEJSON,
    DEBUG,
    RENDERABLE,
    EXISTS,
    MISSING,
    ISNONE,
    ISBOOL,
    ISINT,
    ISFLOAT,
    ISNUMBER,
    ISSTR,
    ISEMAIL,
    VALIDINT,
    VALIDFLOAT;

    private static final int STEPS_TO_READ_DATE = 40;

    @Override
    public @Nullable Object apply(@Nullable Object value, Scope scope) {
        return switch (this) {
            case BOOL -> Truth.of(value);
            case STR -> Texts.of(value, scope);
            case INT ->
                Numbers.isNumeric(value)
                        ? Numbers.truncate(Numbers.require(value))
                        : Recognizer.integer(Texts.of(value, scope));
            case FLOAT ->
                Numbers.isNumeric(value)
                        ? (Object) Numbers.require(value).doubleValue()
                        : Recognizer.real(Texts.of(value, scope));
            case HTML ->
                value instanceof SafeHtml
                        ? value
                        : new SafeHtml(value instanceof String text ? text : Texts.of(value, scope));
            case DATE -> Missing.isAbsent(value) ? null : IsoDates.day(paidFor(value, scope));
            case DATETIME -> Missing.isAbsent(value) ? null : IsoDates.dayAndTime(paidFor(value, scope));
            case TIME -> Missing.isAbsent(value) ? null : IsoDates.time(paidFor(value, scope));
            case JSON -> JsonText.write(value, scope.environment().budget());
            case PARSEJSON -> JsonText.read(value, scope.environment().budget());
            case DEBUG -> Texts.of(Printer.typed(value), scope) + " (" + Kinds.of(value) + ")";
            case RENDERABLE -> value;
            case EXISTS -> value != Missing.VALUE;
            case MISSING -> value == Missing.VALUE;
            case ISNONE -> value == null;
            case ISBOOL -> value instanceof Boolean;
            case ISINT -> value instanceof Number && !(value instanceof Double);
            case ISFLOAT -> value instanceof Double;
            case ISNUMBER -> value instanceof Number;
            case ISSTR -> Kinds.asText(value) != null;
            case ISEMAIL -> Recognizer.isEmail(Texts.of(value, scope));
            case VALIDINT -> Recognizer.integer(Texts.of(value, scope)) != null;
            case VALIDFLOAT -> Recognizer.real(Texts.of(value, scope)) != null;
        };
    }

    private static @Nullable Object paidFor(@Nullable Object date, Scope scope) {
        scope.environment().budget().spend(date instanceof String ? STEPS_TO_READ_DATE : 0);
        return date;
    }
}
