package sheaf.data.format;

import java.math.BigInteger;

/**
 * What an unquoted YAML value means, by the core schema of YAML 1.2. Whatever would be damaged as a number stays text:
 * {@code 007}, and the infinities and NaN, which JSON cannot hold.
 */
public final class CoreSchema {
    private static final int MAX_NUMBER_LENGTH = 200;

    private CoreSchema() {}

    public static DataNode.Scalar resolve(String typed) {
        return switch (typed) {
            case "", "~", "null", "Null", "NULL" -> new DataNode.Scalar(typed, null);
            case "true", "True", "TRUE" -> new DataNode.Scalar(typed, true);
            case "false", "False", "FALSE" -> new DataNode.Scalar(typed, false);
            default -> new DataNode.Scalar(typed, typed.length() > MAX_NUMBER_LENGTH ? typed : numberOrText(typed));
        };
    }

    private static Object numberOrText(String typed) {
        if (typed.length() > 2 && (typed.startsWith("0x") || typed.startsWith("0o"))) {
            int radix = typed.charAt(1) == 'x' ? 16 : 8;
            return skipDigits(typed, 2, radix) == typed.length() ? integer(typed.substring(2), radix) : typed;
        }
        int start = skipSign(typed, 0);
        int end = skipDigits(typed, start, 10);
        int digits = end - start;
        if (digits > 1 && typed.charAt(start) == '0') {
            return typed;
        }
        if (end == typed.length()) {
            return digits > 0 ? integer(typed, 10) : typed;
        }
        if (typed.charAt(end) == '.') {
            end = skipDigits(typed, end + 1, 10);
            digits = end - start - 1;
        }
        if (digits == 0 || !(end == typed.length() || isExponent(typed, end))) {
            return typed;
        }
        double number = Double.parseDouble(typed);
        return Double.isFinite(number) ? number : typed;
    }

    private static boolean isExponent(String typed, int at) {
        int digits = skipSign(typed, at + 1);
        return (typed.charAt(at) == 'e' || typed.charAt(at) == 'E')
                && digits < typed.length()
                && skipDigits(typed, digits, 10) == typed.length();
    }

    private static Object integer(String digits, int radix) {
        var number = new BigInteger(digits, radix);
        return number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
    }

    private static int skipSign(String typed, int at) {
        return typed.startsWith("-", at) || typed.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipDigits(String typed, int from, int radix) {
        int at = from;
        while (at < typed.length() && typed.charAt(at) < 0x80 && Character.digit(typed.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }
}
