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
 * <p>A shard is a series of records, by slot and part. Each has its slot and part, its page's number of parts, and four
 * fields: the URL, the part's text, and in the first part alone the tags and the headings.
 */
final class TextBlock {
    private static final byte[] NOTHING = {};

    private final Layout layout;
    private final Shards shards;
    private final Map<Integer, SortedMap<Long, Part>> opened = new TreeMap<>();

    private static final class Part {
        final int parts;
        final byte[] url;
        final byte[] text;
        final byte[] tags;
        final byte[] headings;

        Part(StoredPage page, int part) {
            parts = Math.min(page.parts.size(), StoredPage.MAX_KEPT_PARTS);
            url = page.url;
            text = page.parts.get(part);
            tags = part == 0 ? page.tags : NOTHING;
            headings = part == 0 ? page.headings : NOTHING;
        }

        Part(ByteReader in) {
            parts = in.number();
            url = in.field();
            text = in.field();
            tags = in.field();
            headings = in.field();
        }

        void write(ByteWriter out) {
            out.number(parts);
            out.field(url);
            out.field(text);
            out.field(tags);
            out.field(headings);
        }
    }

    TextBlock(Layout layout, Shards shards) {
        this.layout = layout;
        this.shards = shards;
    }

    /**
     * Takes out the page in a slot. Its title is kept elsewhere.
     *
     * @throws Shards.Lost if the page was too long to be kept whole, so that nothing tells which words it had
     */
    StoredPage remove(int slot, String title) {
        Part first = removePart(slot, 0);
        if (first.parts == StoredPage.MAX_KEPT_PARTS) {
            throw new Shards.Lost("the end of " + title);
        }
        List<byte[]> parts = new ArrayList<>(List.of(first.text));
        for (int part = 1; part < first.parts; part++) {
            parts.add(removePart(slot, part).text);
        }
        return new StoredPage(title, first.url, first.headings, first.tags, parts);
    }

    void add(int slot, StoredPage page) {
        for (int part = 0; part < Math.min(page.parts.size(), StoredPage.MAX_KEPT_PARTS); part++) {
            open(slot, part).put(key(slot, part), new Part(page, part));
        }
    }

    void write() {
        var out = new ByteWriter(1 << 16);
        for (Map.Entry<Integer, SortedMap<Long, Part>> shard : opened.entrySet()) {
            out.clear();
            for (Map.Entry<Long, Part> part : shard.getValue().entrySet()) {
                out.number((int) (part.getKey() >> 32));
                out.number(part.getKey().intValue());
                part.getValue().write(out);
            }
            shards.write(shard.getKey(), out.view(), layout.packing());
        }
    }

    private Part removePart(int slot, int part) {
        return Objects.requireNonNull(open(slot, part).remove(key(slot, part)));
    }

    private SortedMap<Long, Part> open(int slot, int part) {
        int shard = layout.textShard(slot, part);
        SortedMap<Long, Part> parts = opened.get(shard);
        if (parts == null) {
            parts = new TreeMap<>();
            for (var in = new ByteReader(shards.read(shard)); in.hasMore(); ) {
                parts.put(key(in.number(), in.number()), new Part(in));
            }
            opened.put(shard, parts);
        }
        return parts;
    }

    private static long key(int slot, int part) {
        return (long) slot << 32 | part;
    }
}
