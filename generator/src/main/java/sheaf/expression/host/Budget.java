package sheaf.expression.host;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The work that one page, or one line of {@code sheaf eval}, may still do. It belongs to one thread.
 *
 * <p>Making text and lists costs steps in proportion to their size, so the budget bounds memory as well as time. Every
 * method throws {@link ValueException} past its limit.
 */
public final class Budget {
    public static final long MAX_STEPS = 20_000_000;
    static final int MAX_TEXT = 20_000_000;
    public static final int MAX_ITEMS = 1_000_000;

    /** How deep lists and dictionaries may lie in each other. */
    static final int MAX_VALUE_DEPTH = 200;

    /** How deep evaluation may go, over all the functions and substitutions that are under way. */
    static final int MAX_CALL_DEPTH = 400;

    private static final int CHARACTERS_PER_STEP = 4;

    /** With its value an item takes some 50 bytes, so all that the steps can pay for comes to about 125 MB. */
    private static final int STEPS_PER_ITEM = 8;

    private long left = MAX_STEPS;
    private int depth;

    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw ValueException.limit(
                    "this takes more than the limit of " + MAX_STEPS + " steps",
                    "Look for a loop or a range that is far larger than you meant.");
        }
    }

    /** Pays for reading text. */
    public void scan(String text) {
        spend(text.length() / CHARACTERS_PER_STEP);
    }

    /** Pays for new text, before it is made. */
    public void makeText(long length) {
        checkText(length);
        spend(length / CHARACTERS_PER_STEP);
    }

    /** Pays for a new list, before it is made. */
    public void makeItems(long count) {
        checkItems(count);
        spend((count + 1) * STEPS_PER_ITEM);
    }

    /** Pays for one more item of a list, and adds it. */
    public <T> void add(Collection<T> items, @Nullable T item) {
        checkItems(items.size() + 1L);
        spend(STEPS_PER_ITEM);
        items.add(item);
    }

    /** Pays for entries of a dictionary, which are about twice the size of a list's items. */
    public void makeEntries(int count) {
        spend((count + 1L) * 2 * STEPS_PER_ITEM);
    }

    /** Enters a call. Each one that returns normally must be matched by {@link #ascend}. */
    public void descend(int levels) {
        if (depth + levels > MAX_CALL_DEPTH) {
            throw ValueException.limit(
                    "calls are nested deeper than the limit of " + MAX_CALL_DEPTH + " levels",
                    "Look for a function or a substitution that uses itself without end.");
        }
        depth += levels;
    }

    public void ascend(int levels) {
        depth -= levels;
    }

    public static void checkText(long length) {
        if (length > MAX_TEXT) {
            throw ValueException.limit(
                    "this text is longer than the limit of " + MAX_TEXT + " characters", "Make it in smaller parts.");
        }
    }

    public static void checkItems(long count) {
        if (count > MAX_ITEMS) {
            throw ValueException.limit(
                    "this list is longer than the limit of " + MAX_ITEMS + " items",
                    "Take a slice of it, such as items[:100].");
        }
    }

    public static void checkValueDepth(int depth) {
        if (depth > MAX_VALUE_DEPTH) {
            throw ValueException.limit(
                    "this value is nested deeper than the limit of " + MAX_VALUE_DEPTH + " levels",
                    "Look for a list or dictionary that is put inside itself again and again.");
        }
    }
}
