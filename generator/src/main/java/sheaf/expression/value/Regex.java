package sheaf.expression.value;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.ValueException;

/** A user's regular expression. RE2 matches in time proportional to the text, whatever the pattern. */
public final class Regex {

    private static final String HINT = "Patterns use RE2's syntax, which has no look-around or back-references.";

    private final Pattern pattern;

    private Regex(Pattern pattern) {
        this.pattern = pattern;
    }

    public static Regex of(String source) {
        PatternSize.check(source);
        try {
            return new Regex(Pattern.compile(source));
        } catch (PatternSyntaxException e) {
            throw new ValueException("this regular expression is not valid: " + e.getDescription(), HINT);
        }
    }

    /** A shell pattern as Python's fnmatch reads it: it must match all the text, and {@code *} crosses slashes. */
    public static Regex ofGlob(String glob) {
        PatternSize.checkLength(glob.length());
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
    public boolean matchesStartOf(String text, Budget budget) {
        budget.spend((text.length() + 1L) * pattern.programSize() / 32);
        return pattern.matcher(text).lookingAt();
    }

    @Override
    public String toString() {
        return "/" + pattern.pattern() + "/";
    }
}
