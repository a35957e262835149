package sheaf.markup.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers of lines, counted from 1, as in {@code 2 4-5} or {@code 2,4-5}. A range such as {@code 4-} runs to the end. */
public final class LineRanges {
    public static final LineRanges NONE = new LineRanges(List.of());

    /** Tells an author how to write them. */
    public static final String HINT = "Give numbers and ranges, counted from 1, as in \"2 4-5\".";

    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(-(\\d{1,9})?)?");
    private static final int TO_THE_END = Integer.MAX_VALUE;

    private record Range(int first, int last) {}

    private final List<Range> ranges;

    private LineRanges(List<Range> ranges) {
        this.ranges = ranges;
    }

    /** Null if the text is no such list. */
    public static @Nullable LineRanges read(String text) {
        List<Range> ranges = new ArrayList<>();
        for (String word : text.replaceAll("[\\s,\"']+", " ").strip().split(" ", -1)) {
            Matcher range = RANGE.matcher(word);
            if (!range.matches()) {
                return null;
            }
            int first = Integer.parseInt(range.group(1));
            int end = range.group(3) == null ? TO_THE_END : Integer.parseInt(range.group(3));
            int last = range.group(2) == null ? first : end;
            if (first < 1 || last < first) {
                return null;
            }
            ranges.add(new Range(first, last));
        }
        return new LineRanges(ranges);
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    /** Whether each of so many lines is among these, with the first line at index 0. */
    public boolean[] among(int lines) {
        // Each range notes only how far it reaches, so that many long ones take no longer than one.
        int[] reach = new int[lines];
        for (Range range : ranges) {
            if (range.first <= lines) {
                reach[range.first - 1] = Math.max(reach[range.first - 1], range.last);
            }
        }
        boolean[] chosen = new boolean[lines];
        for (int i = 0, last = 0; i < lines; i++) {
            last = Math.max(last, reach[i]);
            chosen[i] = i < last;
        }
        return chosen;
    }

    /** The highest number that was typed, or 0. */
    public int highest() {
        return ranges.stream()
                .mapToInt(range -> range.last == TO_THE_END ? range.first : range.last)
                .max()
                .orElse(0);
    }
}
