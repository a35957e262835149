package sheaf.search;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one update tells the next: the name of each shard, and the version of the page in each slot. */
final class State {
    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    private final List<String> names;
    private final long[] versions;

    State(List<String> names, long[] versions) {
        this.names = names;
        this.versions = versions;
    }

    List<String> names() {
        return names;
    }

    long[] versions() {
        return versions;
    }

    byte[] encode(Layout layout) {
        byte[] text = String.join(",", names).getBytes(US_ASCII);
        int textStart = HEADER_BYTES + versions.length * Long.BYTES;
        ByteBuffer out = ByteBuffer.allocate(textStart + text.length).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(Layout.FORMAT).putInt(layout.size()).asLongBuffer().put(versions);
        return out.put(textStart, text).array();
    }

    /** The state, or null if it is of another format or layout, and so of no use. */
    static @Nullable State decode(byte[] bytes, Layout layout) {
        int textStart = HEADER_BYTES + layout.slots() * Long.BYTES;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < textStart || in.getInt() != Layout.FORMAT || in.getInt() != layout.size()) {
            return null;
        }
        var versions = new long[layout.slots()];
        in.asLongBuffer().get(versions);
        String[] names = new String(bytes, textStart, bytes.length - textStart, US_ASCII).split(",", -1);
        return names.length == layout.shards() ? new State(Arrays.asList(names), versions) : null;
    }
}
