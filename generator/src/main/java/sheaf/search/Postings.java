package sheaf.search;

import java.util.List;

/**
 * The list of the pages that hold one word, by rising slot.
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
    private final Cursor old;
    private int lastSlot = -1;
    private int pages;

    /** Applies runs of changes to a stored list. Each run holds only later slots than the one before it. */
    Postings(byte[] stored, List<Changes> changes) {
        out = new ByteWriter(stored.length + 64);
        old = new Cursor(stored);
        for (Changes run : changes) {
            apply(run);
        }
        keepBefore(END);
    }

    private void apply(Changes changes) {
        while (changes.next()) {
            int slot = changes.key();
            if (old.slot < slot) {
                keepBefore(slot);
            }
            if (old.slot == slot) {
                old.advance();
            }
            if (changes.use() != UNUSED) {
                add(slot, changes.use());
            }
        }
    }

    private void keepBefore(int slot) {
        for (; old.slot < slot; old.advance()) {
            add(old.slot, old.use);
        }
    }

    private void add(int slot, int use) {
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

    int pagesBefore() {
        return old.passed;
    }

    byte[] toArray() {
        return out.toArray();
    }

    private static final class Cursor {
        private final ByteReader in;
        private int slot = -1;
        private int use;
        private int passed;

        Cursor(byte[] bytes) {
            in = new ByteReader(bytes);
            advance();
        }

        void advance() {
            if (!in.hasMore()) {
                slot = END;
                return;
            }
            passed++;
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
