package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The titles and lengths of the pages in a range of slots: one length code for each slot (0 if vacant), then one line for
 * each. Different slots may be used from different threads.
 */
final class TitleShard {
    private final int shard;
    private final byte[] lengthCodes;
    private final String[] titles;
    private volatile boolean changed;

    TitleShard(int shard, Layout layout, Shards shards) {
        this.shard = shard;
        int slots = layout.slotsPerTitleShard();
        byte[] stored = shards.read(shard);
        lengthCodes = Arrays.copyOf(stored, slots);
        String lines =
                stored.length == 0 ? "\n".repeat(slots - 1) : new String(stored, slots, stored.length - slots, UTF_8);
        titles = lines.split("\n", -1);
    }

    String title(int slot) {
        return titles[slot % titles.length];
    }

    void set(int slot, @Nullable StoredPage page) {
        int index = slot % titles.length;
        String title = page == null ? "" : page.title;
        byte lengthCode = (byte) (page == null ? 0 : page.lengthCode());
        if (lengthCode != lengthCodes[index] || !title.equals(titles[index])) {
            titles[index] = title;
            lengthCodes[index] = lengthCode;
            changed = true;
        }
    }

    void write(Shards shards) {
        if (!changed) {
            return;
        }
        var out = new ByteArrayOutputStream();
        if (!Arrays.equals(lengthCodes, new byte[lengthCodes.length])) {
            out.writeBytes(lengthCodes);
            out.writeBytes(String.join("\n", titles).getBytes(UTF_8));
        }
        shards.write(shard, ByteBuffer.wrap(out.toByteArray()), Packing.TIGHT);
    }
}
