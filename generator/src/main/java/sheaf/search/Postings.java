package sheaf.search;

import java.util.List;

/**
 * Writes the list of the pages that hold one word, by rising slot.
 *
 * <p>What a page has of a word is one int, its <em>use</em>. From the lowest bit: whether the title has the word, six bits
 * of weighted count, and the first part of the text that has it. In a list of changes, {@link #UNUSED} removes the page.
 *
 * <p>An entry is the gap from the last slot, with two low bits that say what follows: nothing, for a count of one or two
 * in the first part; the use's low seven bits; or those and the part.
 */
final class Postings {
    static final int UNUSED = 0;
    static final int IN_TITLE = 1;
    static final int COUNT_SHIFT = 1;
    static final int MAX_COUNT = 63;
    static final int PART_SHIFT = 7;

    private static final int ONCE = 0;
    private static final int TWICE = 1;
    private static final int WITH_COUNT = 2;
    private static final int WITH_PART = 3;
    private static final int END = Integer.MAX_VALUE;

    private final ByteWriter out;
    private int lastSlot = -1;
    private int pages;

    Postings(int capacity) {
        out = new ByteWriter(capacity);
    }

    /** Applies lists of changes to a list. Each holds only later slots than the one before it. */
    static Postings merge(byte[] stored, List<Postings> changes) {
        var merged = new Postings(stored.length + 16);
        var old = new Cursor(stored);
        for (Postings list : changes) {
            for (var change = new Cursor(list.toArray()); change.slot != END; change.advance()) {
                for (; old.slot <= change.slot; old.advance()) {
                    if (old.slot < change.slot) {
                        merged.add(old.slot, old.use);
                    }
                }
                if (change.use != UNUSED) {
                    merged.add(change.slot, change.use);
                }
            }
        }
        for (; old.slot != END; old.advance()) {
            merged.add(old.slot, old.use);
        }
        return merged;
    }

    static int pagesIn(byte[] stored) {
        int pages = 0;
        for (var cursor = new Cursor(stored); cursor.slot != END; cursor.advance()) {
            pages++;
        }
        return pages;
    }

    void add(int slot, int use) {
        int gap = (slot - lastSlot - 1) << 2;
        lastSlot = slot;
        pages++;
        if (use == 1 << COUNT_SHIFT) {
            out.number(gap | ONCE);
        } else if (use == 2 << COUNT_SHIFT) {
            out.number(gap | TWICE);
        } else if (use >> PART_SHIFT == 0) {
            out.number(gap | WITH_COUNT);
            out.number(use);
        } else {
            out.number(gap | WITH_PART);
            out.number(use & ((1 << PART_SHIFT) - 1));
            out.number(use >> PART_SHIFT);
        }
    }

    int pages() {
        return pages;
    }

    byte[] toArray() {
        return out.toArray();
    }

    private static final class Cursor {
        private final ByteReader in;
        private int slot = -1;
        private int use;

        Cursor(byte[] bytes) {
            in = new ByteReader(bytes);
            advance();
        }

        void advance() {
            if (!in.hasMore()) {
                slot = END;
                return;
            }
            int head = in.number();
            slot += (head >> 2) + 1;
            use = switch (head & 3) {
                case ONCE -> 1 << COUNT_SHIFT;
                case TWICE -> 2 << COUNT_SHIFT;
                case WITH_COUNT -> in.number();
                default -> in.number() | in.number() << PART_SHIFT;
            };
        }
    }
}
