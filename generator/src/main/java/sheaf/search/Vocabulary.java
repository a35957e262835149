package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers words from 0 as they are first seen, so that the commonest lie together in every array indexed by them.
 *
 * <p>Words are told apart by their 64-bit hashes alone, which spares comparing the letters of each one read.
 */
final class Vocabulary {
    private final List<String> words = new ArrayList<>();
    private long[] hashes = new long[512];

    /** Holds ids plus one, and is at most half full. */
    private int[] table = new int[1024];

    int size() {
        return words.size();
    }

    String word(int id) {
        return words.get(id);
    }

    int idOf(byte[] bytes, int from, int to, long hash) {
        int[] ids = table;
        int mask = ids.length - 1;
        for (int index = start(hash) & mask; ids[index] != 0; index = (index + 1) & mask) {
            int id = ids[index] - 1;
            if (hashes[id] == hash) {
                return id;
            }
        }
        return add(new String(bytes, from, to - from, UTF_8), hash);
    }

    private int add(String word, long hash) {
        int id = words.size();
        if (id == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * id);
            table = new int[4 * id];
            for (int known = 0; known < id; known++) {
                enter(known);
            }
        }
        words.add(word);
        hashes[id] = hash;
        enter(id);
        return id;
    }

    private void enter(int id) {
        int mask = table.length - 1;
        int index = start(hashes[id]) & mask;
        while (table[index] != 0) {
            index = (index + 1) & mask;
        }
        table[index] = id + 1;
    }

    /** The high bits of a product depend on all that went into it. */
    private static int start(long hash) {
        return (int) (hash >>> 36);
    }
}
