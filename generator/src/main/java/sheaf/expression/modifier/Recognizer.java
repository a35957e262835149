package sheaf.expression.modifier;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.expression.value.Numbers;

/** Recognizes numbers and e-mail addresses in text. */
final class Recognizer {
    private static final int MAX_EMAIL_LENGTH = 254;

    private Recognizer() {}

    /** Null unless the text is digits, with any sign and any spaces around them. */
    static @Nullable Number integer(String text) {
        String number = text.strip();
        String digits = unsigned(number);
        if (!Numbers.isDigits(digits) || digits.length() > Numbers.MAX_DIGITS) {
            return null;
        }
        return number.startsWith("-") ? Numbers.negate(Numbers.ofDigits(digits)) : Numbers.ofDigits(digits);
    }

    /** Null unless the text is a decimal number, {@code inf} or {@code nan}. */
    static @Nullable Double real(String text) {
        String number = text.strip().toLowerCase(Locale.ROOT);
        String size = unsigned(number);
        if (size.equals("inf") || size.equals("infinity")) {
            return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (size.equals("nan")) {
            return Double.NaN;
        }
        try {
            // Java alone would also take "1f" and "0x1p3".
            return size.chars().allMatch(c -> "0123456789.e+-".indexOf(c) >= 0) ? Double.valueOf(number) : null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** Whether the text is a mailbox, an at sign and a domain of two or more names. Any script's letters will do. */
    static boolean isEmail(String text) {
        int at = text.indexOf('@');
        if (at < 0 || text.length() > MAX_EMAIL_LENGTH) {
            return false;
        }
        String domain = text.substring(at + 1);
        return isDotted(text.substring(0, at), "!#$%&'*+/=?^_`{|}~-") && domain.contains(".") && isDotted(domain, "-");
    }

    private static boolean isDotted(String text, String symbols) {
        return Arrays.stream(text.split("\\.", -1))
                .allMatch(name -> !name.isEmpty()
                        && name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || symbols.indexOf(c) >= 0));
    }

    private static String unsigned(String number) {
        return number.startsWith("-") || number.startsWith("+") ? number.substring(1) : number;
    }
}
