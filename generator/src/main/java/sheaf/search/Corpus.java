package sheaf.search;

import java.util.function.IntConsumer;

/** The pages to index, numbered from 0 in any order. Every method may be called from several threads. */
public interface Corpus {
    int size();

    /** Where a result leads. No two pages have the same. */
    String url(int page);

    /** A digest that changes whenever {@link #load} would give something else. */
    long version(int page);

    /** Reads a page. An update asks only for pages that changed, and the few that a new or removed page displaces. */
    Entry load(int page);

    /** Calls {@code job} with each number below {@code count}, on any threads, and returns when all have finished. */
    void runAll(int count, IntConsumer job);
}
