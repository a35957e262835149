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

    private static final int SMALLEST_SIZE = 16;
    private static final int SLOTS_PER_TITLE_SHARD = 4096;
    private static final int LARGE_SIZE = 2048;

    /** The steps are 16, 24, 32, 48, 64, 96 and so on. */
    static Layout of(int pages) {
        int count = Math.max(pages, SMALLEST_SIZE);
        int power = Integer.highestOneBit(count);
        int size = count & (power | power >> 1);
        int slots = size == power ? 2 * power : 4 * power;
        int words = Math.min(size / 16, (int) Math.sqrt(2.0 * size));
        int spellings = words == 1 ? 0 : Math.max(1, words / 6);
        int texts = Math.min(size * 3 / 16 - 2, 64 + size / 12);
        return new Layout(size, slots, Math.max(1, slots / SLOTS_PER_TITLE_SHARD), words, spellings, texts);
    }

    int shards() {
        return firstText() + texts;
    }

    /** Whether there is so much text that packing it tightly would slow the build. */
    boolean large() {
        return size >= LARGE_SIZE;
    }

    int slotsPerTitleShard() {
        return slots / titles;
    }

    int titleShard(int slot) {
        return slot / slotsPerTitleShard();
    }

    int wordShard(String word) {
        int hash = 0;
        for (int i = 0, letters = 0; i < word.length() && letters < KEY_LETTERS; letters++) {
            int letter = word.codePointAt(i);
            hash = mix(hash, letter);
            i += Character.charCount(letter);
        }
        return titles + reduce(hash, words);
    }

    /** Goes by the last letter, which a typo among the first letters leaves alone. */
    int spellingShard(String word) {
        return titles + words + reduce(mix(0, word.codePointBefore(word.length())), spellings);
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

    private static int mix(int hash, int letter) {
        return (hash + letter) * 0x9E3779B1;
    }

    private static int reduce(int hash, int count) {
        return (hash >>> 12) % count;
    }
}
