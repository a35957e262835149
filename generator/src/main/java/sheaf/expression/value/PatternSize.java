package sheaf.expression.value;

import java.util.ArrayDeque;
import java.util.Deque;
import sheaf.expression.host.ValueException;

/**
 * Refuses a regular expression that is too large to compile. RE2/J writes repeats out and recurses over groups with no
 * limit of its own, so a pattern as short as {@code ((a{999}){999}){999}} would fill the heap.
 */
final class PatternSize {
    /** The most characters in a pattern, once repeats such as {@code a{20}} are written out. */
    static final int MAX_SIZE = 5000;

    static final int MAX_GROUP_DEPTH = 50;

    private final String source;
    private final Deque<Long> groupStarts = new ArrayDeque<>();
    private int offset;
    private long size;

    /** The size of what a repeat at the offset would repeat. */
    private long lastItem;

    private PatternSize(String source) {
        this.source = source;
    }

    static void check(String source) {
        checkLength(source.length());
        var pattern = new PatternSize(source);
        while (pattern.offset < source.length()) {
            pattern.measureNext();
            checkLength(pattern.size);
        }
    }

    static void checkLength(long length) {
        if (length > MAX_SIZE) {
            throw ValueException.limit(
                    "this pattern is larger than the limit of " + MAX_SIZE
                            + " characters, with its repeats written out",
                    "Use + or * in place of a large count.");
        }
    }

    private void measureNext() {
        char c = source.charAt(offset);
        int flagsEnd = source.startsWith("(?", offset) ? endOfRun(offset + 2, "imsU-") : offset;
        int countsEnd = c == '{' ? endOfRun(offset + 1, "0123456789,") : offset;
        if (flagsEnd > offset && source.startsWith(")", flagsEnd)) {
            // Flags are no item: a repeat after them repeats what came before.
            offset = flagsEnd + 1;
        } else if (countsEnd > offset && source.startsWith("}", countsEnd)) {
            grow(lastItem * Math.max(0, largestCount(offset + 1, countsEnd) - 1));
            offset = countsEnd + 1;
        } else if (source.startsWith("\\Q", offset)) {
            int end = after("\\E", offset);
            grow(end - offset);
            offset = end;
        } else if (c == '?' || c == '*' || c == '+') {
            grow(1);
            offset++;
        } else {
            measureItem(c);
        }
    }

    private void measureItem(char c) {
        if (c == '(') {
            groupStarts.push(size);
        }
        if (groupStarts.size() > MAX_GROUP_DEPTH) {
            throw ValueException.limit(
                    "this pattern's groups are nested deeper than the limit of " + MAX_GROUP_DEPTH + " levels",
                    "Use fewer groups.");
        }
        size++;
        lastItem = c == ')' && !groupStarts.isEmpty() ? size - groupStarts.pop() : 1;
        offset = c == '[' ? endOfClass() : endOfCharacter(offset);
    }

    private void grow(long amount) {
        size += amount;
        lastItem += amount;
    }

    private int endOfCharacter(int start) {
        if (source.charAt(start) != '\\') {
            return start + 1;
        }
        boolean braced = source.startsWith("{", start + 2) && "xpP".indexOf(source.charAt(start + 1)) >= 0;
        return braced ? after("}", start) : start + 2;
    }

    private int endOfClass() {
        int first = source.startsWith("[^", offset) ? offset + 2 : offset + 1;
        int i = first;
        while (i < source.length() && (i == first || source.charAt(i) != ']')) {
            boolean named = source.startsWith("[:", i) && source.indexOf(":]", i) >= 0;
            i = named ? after(":]", i) : endOfCharacter(i);
        }
        return i + 1;
    }

    private long largestCount(int start, int end) {
        long largest = 0;
        long count = 0;
        for (int i = start; i < end; i++) {
            count = source.charAt(i) == ',' ? 0 : Math.min(MAX_SIZE, count * 10 + source.charAt(i) - '0');
            largest = Math.max(largest, count);
        }
        return largest;
    }

    private int endOfRun(int start, String characters) {
        int end = start;
        while (end < source.length() && characters.indexOf(source.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private int after(String mark, int start) {
        int found = source.indexOf(mark, start);
        return found < 0 ? source.length() : found + mark.length();
    }
}
