package sheaf.expression.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;

/** Strings as Python sees them: as code points, not as Java's 16-bit units. */
public final class Texts {
    /** Below this length, comparing strings is too quick to be worth asking for the budget. */
    private static final int SHORT = 256;

    private Texts() {}

    /** The text of a value, paid for. */
    public static String of(@Nullable Object value, Budget budget) {
        String text = Printer.text(value);
        budget.spend(1);
        budget.scan(text);
        return text;
    }

    public static String of(@Nullable Object value, Scope scope) {
        return of(value, scope.environment().budget());
    }

    static void payToCompare(String a, String b, Scope scope) {
        if (a.length() >= SHORT && b.length() >= SHORT) {
            scope.environment().budget().scan(a.length() < b.length() ? a : b);
        }
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            if (x != y) {
                int plane = Boolean.compare(Character.isSurrogate(x), Character.isSurrogate(y));
                return plane != 0 ? plane : x - y;
            }
        }
        return a.length() - b.length();
    }

    public static boolean contains(String text, String part, Scope scope) {
        payToSearch(text, part, scope.environment().budget());
        return text.contains(part);
    }

    /** The parts between the occurrences of a separator that is not empty. */
    public static List<String> split(String text, String separator, Budget budget) {
        payToSearch(text, separator, budget);
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            addPart(parts, text.substring(start, end), budget);
            start = end + separator.length();
        }
        addPart(parts, text.substring(start), budget);
        return parts;
    }

    /** The runs between spaces. */
    public static List<String> words(String text, Budget budget) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    addPart(words, text.substring(start, i), budget);
                }
                start = i + 1;
            }
        }
        return words;
    }

    public static List<String> lines(String text, Budget budget) {
        List<String> lines = new ArrayList<>();
        text.lines().forEach(line -> addPart(lines, line, budget));
        return lines;
    }

    public static String strip(String text, boolean left, boolean right) {
        int start = 0;
        int end = text.length();
        while (left && start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (right && end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The text of each item, in the given quotes, with a separator between them. */
    public static String join(@Nullable Object items, String separator, String quote, Budget budget) {
        var joined = new StringBuilder();
        String before = "";
        for (Object item : Items.of(items)) {
            budget.scan(before);
            joined.append(before).append(quote).append(of(item, budget)).append(quote);
            Budget.checkText(joined.length());
            before = separator;
        }
        return joined.toString();
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** At worst, a search compares the whole part at every offset. */
    private static void payToSearch(String text, String part, Budget budget) {
        budget.spend((long) text.length() * (part.length() / 64) / 4);
    }

    /** A string of its own costs more memory than its place in the list does. */
    private static void addPart(List<String> parts, String part, Budget budget) {
        budget.makeItems(1);
        budget.add(parts, part);
    }
}
