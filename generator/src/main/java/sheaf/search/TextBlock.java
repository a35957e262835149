package sheaf.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Edits the text shards of one block, reading each only when it is needed.
 *
 * <p>A shard is a series of records, by slot and part. Each has its slot, its part, and a field that holds the URL and the
 * part's text. The first part goes on with the tags, the headings and the number of parts.
 */
final class TextBlock {
    private final Layout layout;
    private final Shards shards;
    private final Map<Integer, SortedMap<Long, byte[]>> opened = new TreeMap<>();

    TextBlock(Layout layout, Shards shards) {
        this.layout = layout;
        this.shards = shards;
    }

    /** Takes out the page in a slot. Its title is kept elsewhere. */
    StoredPage remove(int slot, String title) {
        ByteReader first = removeRecord(slot, 0);
        byte[] url = first.field();
        List<byte[]> parts = new ArrayList<>();
        parts.add(first.field());
        byte[] tags = first.field();
        byte[] headings = first.field();
        for (int part = 1, count = first.number(); part < count; part++) {
            ByteReader later = removeRecord(slot, part);
            later.field();
            parts.add(later.field());
        }
        return new StoredPage(title, url, headings, tags, parts);
    }

    void add(int slot, StoredPage page) {
        for (int part = 0; part < page.parts.size(); part++) {
            byte[] text = page.parts.get(part);
            var out = new ByteWriter(text.length + 512);
            out.field(page.url);
            out.field(text);
            if (part == 0) {
                out.field(page.tags);
                out.field(page.headings);
                out.number(page.parts.size());
            }
            open(slot, part).put(key(slot, part), out.toArray());
        }
    }

    void write() {
        for (Map.Entry<Integer, SortedMap<Long, byte[]>> shard : opened.entrySet()) {
            var out = new ByteWriter(1 << 16);
            for (Map.Entry<Long, byte[]> record : shard.getValue().entrySet()) {
                out.number((int) (record.getKey() >> 32));
                out.number(record.getKey().intValue());
                out.field(record.getValue());
            }
            shards.write(shard.getKey(), out.toArray(), layout.large() ? Shards.Packing.QUICK : Shards.Packing.TIGHT);
        }
    }

    private ByteReader removeRecord(int slot, int part) {
        return new ByteReader(Objects.requireNonNull(open(slot, part).remove(key(slot, part))));
    }

    private SortedMap<Long, byte[]> open(int slot, int part) {
        int shard = layout.textShard(slot, part);
        SortedMap<Long, byte[]> records = opened.get(shard);
        if (records == null) {
            records = new TreeMap<>();
            for (var in = new ByteReader(shards.read(shard)); in.hasMore(); ) {
                records.put(key(in.number(), in.number()), in.field());
            }
            opened.put(shard, records);
        }
        return records;
    }

    private static long key(int slot, int part) {
        return (long) slot << 32 | part;
    }
}
