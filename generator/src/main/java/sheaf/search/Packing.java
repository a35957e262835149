package sheaf.search;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;

/** How hard to compress a shard. Each way gives a zlib stream, which a browser unpacks by itself. */
enum Packing {
    /** Looks for no repeats, and still takes two fifths off a text. */
    QUICKEST(Deflater.BEST_SPEED, Deflater.HUFFMAN_ONLY),
    QUICK(Deflater.BEST_SPEED, Deflater.DEFAULT_STRATEGY),
    TIGHT(5, Deflater.DEFAULT_STRATEGY);

    private final int level;
    private final int strategy;

    Packing(int level, int strategy) {
        this.level = level;
        this.strategy = strategy;
    }

    ByteBuffer pack(ByteBuffer content) {
        var packed = new byte[content.remaining() * 3 / 4 + 64];
        int size = 0;
        var deflater = new Deflater(level);
        try {
            deflater.setStrategy(strategy);
            deflater.setInput(content);
            deflater.finish();
            while (!deflater.finished()) {
                if (size == packed.length) {
                    packed = Arrays.copyOf(packed, 2 * size);
                }
                size += deflater.deflate(packed, size, packed.length - size);
            }
        } finally {
            deflater.end();
        }
        return ByteBuffer.wrap(packed, 0, size);
    }
}
