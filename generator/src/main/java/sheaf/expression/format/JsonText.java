package sheaf.expression.format;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Texts;
import sheaf.text.Json;

/** Values to and from JSON, for {@code json:} and {@code parsejson:}. */
public final class JsonText {
    /** What would end a script element or a quoted attribute, or a line of older JavaScript. */
    private static final String UNSAFE = "<>&'\u2028\u2029";

    private JsonText() {}

    /** Spaced as Python spaces it, and safe to put in a script element as it is. */
    public static String write(@Nullable Object value, Budget budget) {
        String compact = Json.write(new JsonValues(budget).of(value));
        budget.makeText(compact.length());
        var out = new StringBuilder(compact.length() + 16);
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < compact.length(); i++) {
            char c = compact.charAt(i);
            if (UNSAFE.indexOf(c) >= 0) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
                Budget.checkText(out.length());
            } else {
                out.append(c).append(!quoted && (c == ',' || c == ':') ? " " : "");
            }
            quoted ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
        }
        return Texts.of(out.toString(), budget);
    }

    public static @Nullable Object read(@Nullable Object value, Budget budget) {
        if (Missing.isAbsent(value)) {
            return null;
        }
        String text = Printer.text(value);
        // Every few characters can become a list or a dictionary.
        budget.spend(4L * text.length());
        try {
            return Json.read(text);
        } catch (Json.Malformed e) {
            throw new ValueException(
                    e.kind(),
                    "this text is not JSON, at its line " + e.line() + ", column " + e.column(),
                    "JSON puts keys and strings in double quotes, and has no comma after a last item.");
        }
    }
}
