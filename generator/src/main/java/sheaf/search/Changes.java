package sheaf.search;

/**
 * A run of new {@linkplain Postings uses} in an array, each under a key of 24 bits: a word's id or a slot. It is read once.
 *
 * <p>A first build holds millions, so each takes one int, and a second only if its word is not in the text's first part.
 */
final class Changes {
    private static final int HAS_PART = 1 << Postings.PART_SHIFT;
    private static final int KEY_SHIFT = Postings.PART_SHIFT + 1;

    private final int[] ints;
    private final int end;
    private int position;
    private int key;
    private int use;

    Changes(int[] ints, int start, int end) {
        this.ints = ints;
        this.position = start;
        this.end = end;
    }

    /** Writes a change, and returns the position after it. */
    static int put(int[] ints, int at, int key, int use) {
        if (use < HAS_PART) {
            ints[at] = key << KEY_SHIFT | use;
            return at + 1;
        }
        ints[at] = key << KEY_SHIFT | HAS_PART;
        ints[at + 1] = use;
        return at + 2;
    }

    /** Moves to the next change, if there is one. */
    boolean next() {
        if (position == end) {
            return false;
        }
        int head = ints[position++];
        key = head >>> KEY_SHIFT;
        use = (head & HAS_PART) == 0 ? head & (HAS_PART - 1) : ints[position++];
        return true;
    }

    int key() {
        return key;
    }

    int use() {
        return use;
    }
}
