package sheaf.markup.html;

import java.util.HashMap;
import java.util.Map;
import sheaf.markup.source.PageLimits;

/** What the fragments of one file share while they are written: their ids, and the room left within the limits. */
public final class PageScope {
    private final Map<String, Integer> lastSuffixes = new HashMap<>();
    private int htmlLength;
    private int links;

    /** The wanted id, or if that is taken, the same with the first free number after it, as GitHub has it. */
    public String claimId(String wanted) {
        Integer last = lastSuffixes.putIfAbsent(wanted, 0);
        if (last == null) {
            return wanted;
        }
        int suffix = last + 1;
        while (lastSuffixes.putIfAbsent(wanted + "-" + suffix, 0) != null) {
            suffix++;
        }
        lastSuffixes.put(wanted, suffix);
        return wanted + "-" + suffix;
    }

    /** Counts written characters, and tells whether they fit. */
    boolean hasRoomForHtml(int length) {
        htmlLength += length;
        return htmlLength <= PageLimits.HTML_LENGTH;
    }

    /** Counts a link, and tells whether it fits. */
    boolean hasRoomForLink() {
        return ++links <= PageLimits.LINKS;
    }
}
