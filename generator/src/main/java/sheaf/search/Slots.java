package sheaf.search;

import sheaf.text.Digest;

/**
 * Gives each page its id: its slot in a hash table of URLs.
 *
 * <p>Where two pages want one slot, the one with the lower hash has it and the other moves on. Such a table comes out the
 * same in whatever order it is filled, and one more page displaces only one or two others.
 */
final class Slots {
    /** The version of a slot with no page. */
    static final long VACANT = 0;

    private final Corpus corpus;
    private final int[] pages;
    private final long[] hashes;
    private final long[] versions;

    Slots(Corpus corpus, int count) {
        this.corpus = corpus;
        pages = new int[count];
        hashes = new long[count];
        versions = new long[count];
        for (int page = 0, size = corpus.size(); page < size; page++) {
            insert(page);
        }
    }

    /** The corpus's number for the page in a slot that is not vacant. */
    int page(int slot) {
        return pages[slot];
    }

    /** For each slot, a digest of its page's URL and content. */
    long[] versions() {
        return versions;
    }

    private void insert(int newcomer) {
        int page = newcomer;
        long hash = Digest.of(corpus.url(page));
        long version = Digest.mix(hash, corpus.version(page)) | 1;
        int mask = pages.length - 1;
        int slot = (int) hash & mask;
        while (versions[slot] != VACANT) {
            if (hash < hashes[slot] || (hash == hashes[slot] && version < versions[slot])) {
                int displaced = pages[slot];
                long displacedHash = hashes[slot];
                long displacedVersion = versions[slot];
                place(slot, page, hash, version);
                page = displaced;
                hash = displacedHash;
                version = displacedVersion;
            }
            // An odd step visits every slot of a table whose size is a power of two.
            slot = (slot + ((int) (hash >>> 32) | 1)) & mask;
        }
        place(slot, page, hash, version);
    }

    private void place(int slot, int page, long hash, long version) {
        pages[slot] = page;
        hashes[slot] = hash;
        versions[slot] = version;
    }
}
