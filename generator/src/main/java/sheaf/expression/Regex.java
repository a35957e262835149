package sheaf.expression;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/** A user's regular expression. RE2 matches in time proportional to the text, whatever the pattern. */
final class Regex {
    /** The most characters in a pattern, once repeats such as {@code a{20}} are written out. */
    static final int MAX_SIZE = 5000;

    static final int MAX_GROUP_DEPTH = 50;

    private static final String HINT = "Patterns use RE2's syntax, which has no look-around or back-references.";

    private final Pattern pattern;

    private Regex(Pattern pattern) {
        this.pattern = pattern;
    }

    static Regex of(String source) {
        checkSize(source);
        try {
            return new Regex(Pattern.compile(source));
        } catch (PatternSyntaxException e) {
            throw new ValueException("this regular expression is not valid: " + e.getDescription(), HINT);
        }
    }

    /** A shell pattern as Python's fnmatch reads it: it must match all the text, and {@code *} crosses slashes. */
    static Regex ofGlob(String glob) {
        checkSize(glob.length());
        var source = new StringBuilder("(?s)");
        int i = 0;
        while (i < glob.length()) {
            char c = glob.charAt(i);
            boolean negated = glob.startsWith("[!", i);
            int first = negated ? i + 2 : i + 1;
            int close = c == '[' ? glob.indexOf(']', first + 1) : -1;
            if (close >= 0) {
                source.append(negated ? "[^" : "[");
                source.append(Pattern.quote(glob.substring(first, close))).append(']');
            } else if (c == '*' || c == '?') {
                source.append(c == '*' ? ".*" : ".");
            } else {
                source.append(Pattern.quote(String.valueOf(c)));
            }
            i = Math.max(i, close) + 1;
        }
        return of(source.append("\\z").toString());
    }

    /** Python's {@code re.match}: the match starts with the text, and may end anywhere. */
    boolean matchesStartOf(String text, Budget budget) {
        budget.spend((text.length() + 1L) * pattern.programSize() / 32);
        return pattern.matcher(text).lookingAt();
    }

    @Override
    public String toString() {
        return "/" + pattern.pattern() + "/";
    }

    /** RE2/J writes repeats out and recurses over groups with no limit of its own, so a short pattern could fill memory. */
    private static void checkSize(String source) {
        checkSize(source.length());
        Deque<Long> groupStarts = new ArrayDeque<>();
        long size = 0;
        long lastItem = 0;
        int i = 0;
        while (i < source.length()) {
            char c = source.charAt(i);
            if (c == '(') {
                groupStarts.push(size++);
            } else if (c == ')' && !groupStarts.isEmpty()) {
                lastItem = size - groupStarts.pop();
            } else if (c == '{') {
                long added = lastItem * Math.max(0, repeats(source, i) - 1);
                size += added;
                lastItem += added;
            } else if (!Cursor.isDigit(c) && ",}?*+".indexOf(c) < 0) {
                size++;
                lastItem = 1;
            } else {
                size++;
                lastItem = Math.max(lastItem, 1);
            }
            checkSize(size);
            if (groupStarts.size() > MAX_GROUP_DEPTH) {
                throw new ValueException(
                        "this pattern's groups are nested deeper than the limit of " + MAX_GROUP_DEPTH,
                        "Use fewer groups.");
            }
            i = endOfItem(source, i);
        }
    }

    /** The offset after one character, one escape, one quoted run or one class in square brackets. */
    private static int endOfItem(String source, int start) {
        if (source.startsWith("\\Q", start)) {
            int end = source.indexOf("\\E", start);
            return end < 0 ? source.length() : end + 2;
        }
        if (source.charAt(start) != '[') {
            return start + (source.charAt(start) == '\\' ? 2 : 1);
        }
        int first = source.startsWith("[^", start) ? start + 2 : start + 1;
        int i = first;
        while (i < source.length() && (i == first || source.charAt(i) != ']')) {
            int namedEnd = source.startsWith("[:", i) ? source.indexOf(":]", i) : -1;
            i = namedEnd >= 0 ? namedEnd + 2 : i + (source.charAt(i) == '\\' ? 2 : 1);
        }
        return i + 1;
    }

    /** The larger count of the repeat whose brace is at an offset. */
    private static long repeats(String source, int brace) {
        long most = 0;
        long count = 0;
        for (int i = brace + 1;
                i < source.length() && (Cursor.isDigit(source.charAt(i)) || source.charAt(i) == ',');
                i++) {
            count = source.charAt(i) == ',' ? 0 : Math.min(MAX_SIZE, count * 10 + source.charAt(i) - '0');
            most = Math.max(most, count);
        }
        return most;
    }

    private static void checkSize(long size) {
        if (size > MAX_SIZE) {
            throw new ValueException(
                    "this pattern is larger than the limit of " + MAX_SIZE
                            + " characters, with its repeats written out",
                    "Use + or * in place of a large count.");
        }
    }
}
