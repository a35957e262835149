package sheaf.search;

/**
 * How many shards of each kind an index has, and what goes in which. shards.js finds things by the same rules.
 *
 * <p>Shards are numbered in one series: titles, words, spellings, texts.
 *
 * @param size the number of pages, rounded down to a step, so that a new page seldom changes the layout
 * @param slots how many page ids there are: a power of two, of which at most three in four are in use
 */
record Layout(int size, int slots, int titles, int words, int spellings, int texts) {
    /** Raised whenever a script could no longer read an earlier index. */
    static final int FORMAT = 1;

    /** A page's parts stay within a block of this many text shards, so a build holds one block at a time. */
    static final int BLOCK = 16;

    /** A word's shard follows from this many of its first letters, so that words with one prefix are found together. */
    private static final int KEY_LETTERS = 3;

    /** In a word no longer than this, one typo can change both the first three letters and the last two. */
    private static final int SHORT_WORD = 5;

    private static final int SMALLEST_SIZE = 16;
    private static final int SLOTS_PER_TITLE_SHARD = 4096;
    private static final int MEDIUM_SIZE = 1024;
    private static final int LARGE_SIZE = 2048;

    /** The steps are 16, 24, 32, 48, 64, 96 and so on. */
    static Layout of(int pages) {
        int count = Math.max(pages, SMALLEST_SIZE);
        int power = Integer.highestOneBit(count);
        int size = count & (power | power >> 1);
        int slots = size == power ? 2 * power : 4 * power;
        int words = Math.min(size / 16, (int) Math.sqrt(2.0 * size));
        int spellings = words == 1 ? 0 : 2 + words / 8;
        int texts = Math.min(size < 256 ? size / 8 - 1 : size / 4, 80 + size / 12);
        return new Layout(size, slots, Math.max(1, slots / SLOTS_PER_TITLE_SHARD), words, spellings, texts);
    }

    int shards() {
        return firstText() + texts;
    }

    /** The more text there is, the less time a build can give to each byte of it. */
    Packing packing() {
        if (size >= LARGE_SIZE) {
            return Packing.QUICKEST;
        }
        return size >= MEDIUM_SIZE ? Packing.QUICK : Packing.TIGHT;
    }

    int slotsPerTitleShard() {
        return slots / titles;
    }

    int titleShard(int slot) {
        return slot / slotsPerTitleShard();
    }

    int wordShard(String word) {
        int letters = Math.min(KEY_LETTERS, word.codePointCount(0, word.length()));
        return titles + hash(word, 0, word.offsetByCodePoints(0, letters)) % words;
    }

    /** Short words share the first. Others go by their last two letters, which a typo in the first three leaves alone. */
    int spellingShard(String word) {
        int end = word.length();
        if (word.codePointCount(0, end) <= SHORT_WORD) {
            return titles + words;
        }
        return titles + words + 1 + hash(word, word.offsetByCodePoints(end, -2), end) % (spellings - 1);
    }

    int block(int slot) {
        return home(slot) / BLOCK;
    }

    int textShard(int slot, int part) {
        int first = block(slot) * BLOCK;
        return firstText() + first + (home(slot) - first + part) % Math.min(BLOCK, texts - first);
    }

    private int firstText() {
        return titles + words + spellings;
    }

    private int home(int slot) {
        return (int) ((long) slot * texts / slots);
    }

    private static int hash(String word, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + word.charAt(i)) * 0x9E3779B1;
        }
        return hash >>> 12;
    }
}
