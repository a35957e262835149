package sheaf.diagnostic;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    /** Comparing takes quadratic time, and nothing longer is a mistyped name. */
    private static final int MAX_LENGTH = 1000;

    private Spelling() {}

    /** "Did you mean ...?" if a known name is close to the typed one, or else the given hint. */
    public static String suggest(String typed, Iterable<String> known, String otherwise) {
        return nearest(typed, known)
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse(otherwise);
    }

    /** The closest known name, ignoring case, if it is close enough. Of equals, the first in the alphabet. */
    public static Optional<String> nearest(String typed, Iterable<String> known) {
        if (typed.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        int limit = Math.min(3, Math.max(1, (wanted.length() + 1) / 3));
        String best = null;
        for (String name : known) {
            if (Math.abs(name.length() - wanted.length()) > limit) {
                continue;
            }
            int distance = distance(wanted, name.toLowerCase(Locale.ROOT), limit);
            if (distance < limit || (distance == limit && (best == null || name.compareTo(best) < 0))) {
                limit = distance;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, changes and swaps of neighbours, and gives up past the limit. */
    private static int distance(String a, String b, int limit) {
        int[] older = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(last, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = older;
            older = last;
            last = row;
            row = spare;
        }
        return last[b.length()];
    }
}
