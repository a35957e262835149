package sheaf.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.store.sql.Database;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Readers;
import sheaf.store.sql.StoreException;
import sheaf.store.sql.Unpacker;
import sheaf.text.Digest;

/** Traces that outputs share, and the text of the cache blocks that some of them belong to. */
public final class TraceRecords {
    /**
     * A rendered cache block.
     *
     * @param cache the name given with {@code in}
     * @param block tells the block, with its key, from all others
     * @param inputs what it read from the page around it
     * @param key a digest of the block and of those inputs' values
     * @param trace what it read of the site
     */
    public record CachedBlock(String cache, long block, List<BlockInput> inputs, long key, long trace) {}

    private static final List<BlockInput.Kind> INPUT_KINDS = List.of(BlockInput.Kind.values());

    private final Database database;
    private final Readers readers;

    TraceRecords(Database database, Readers readers) {
        this.database = database;
        this.readers = readers;
    }

    /** The packed traces, by id. */
    public Map<Long, byte[]> all() {
        Map<Long, byte[]> traces = new HashMap<>();
        database.query("SELECT id, trace FROM traces", row -> traces.put(row.number(), row.blob()));
        return traces;
    }

    public List<CachedBlock> blocks() {
        List<CachedBlock> blocks = new ArrayList<>();
        database.query(
                "SELECT cache, block, inputs, key, trace FROM cache_blocks",
                row -> blocks.add(
                        new CachedBlock(row.text(), row.number(), unpack(row.blob()), row.number(), row.number())));
        return blocks;
    }

    /** Any thread may ask. */
    public String text(CachedBlock block) {
        List<String> intact = new ArrayList<>(1);
        readers.query(
                "SELECT text, digest FROM cache_blocks WHERE trace = ?",
                row -> {
                    byte[] text = row.blob();
                    if (Digest.of(text) == row.number()) {
                        intact.add(new String(text, UTF_8));
                    }
                },
                block.trace());
        if (intact.isEmpty()) {
            throw new StoreException("a stored cache block is damaged");
        }
        return intact.get(0);
    }

    public void put(long id, byte[] trace) {
        database.update("INSERT OR REPLACE INTO traces VALUES (?, ?)", id, trace);
    }

    public void put(CachedBlock block, String text) {
        database.update(
                "INSERT OR REPLACE INTO cache_blocks VALUES (?, ?, ?, ?, ?, ?, ?)",
                block.trace(),
                block.cache(),
                block.block(),
                pack(block.inputs()),
                block.key(),
                Digest.of(text.getBytes(UTF_8)),
                text);
    }

    /** Removes a trace, with its cache block if it has one. */
    public void remove(long id) {
        database.update("DELETE FROM traces WHERE id = ?", id);
        database.update("DELETE FROM cache_blocks WHERE trace = ?", id);
    }

    private static byte[] pack(List<BlockInput> inputs) {
        Packer out = new Packer().count(inputs.size());
        for (BlockInput input : inputs) {
            out.count(INPUT_KINDS.indexOf(input.kind())).text(input.name());
        }
        return out.bytes();
    }

    private static List<BlockInput> unpack(byte[] packed) {
        var in = new Unpacker(packed);
        List<BlockInput> inputs = new ArrayList<>();
        for (int i = in.length(); i > 0; i--) {
            inputs.add(new BlockInput(in.choice(INPUT_KINDS), in.text()));
        }
        return inputs;
    }
}
