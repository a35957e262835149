package sheaf.search;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import sheaf.text.Digest;

/**
 * The index's files. Each is a zlib stream named by a digest of its bytes, and only the manifest knows the names, so a
 * browser cannot get a shard of another build. Different shards may be used from different threads.
 */
final class Shards {
    static final String MANIFEST = "manifest.json";

    /** The name of a shard that holds nothing, and has no file. */
    static final String EMPTY = "";

    /** Hosts refuse larger files than 25 MB, so a shard beyond this is cut into pieces. */
    static final int MAX_FILE_BYTES = 20_000_000;

    /** Something that an update needs cannot be read from the previous index. */
    static final class Lost extends RuntimeException {
        Lost(String what) {
            super(what);
        }
    }

    private final Layout layout;
    private final List<String> before;
    private final List<String> names;
    private final SearchIndex.@Nullable Previous previous;
    private final SearchIndex.Sink sink;

    Shards(Layout layout, List<String> before, SearchIndex.@Nullable Previous previous, SearchIndex.Sink sink) {
        this.layout = layout;
        this.before = before;
        this.names = Arrays.asList(before.toArray(new String[0]));
        this.previous = previous;
        this.sink = sink;
    }

    /** What the shard held in the previous index. */
    byte[] read(int shard) {
        if (before.get(shard).equals(EMPTY)) {
            return new byte[0];
        }
        var packed = new ByteArrayOutputStream();
        for (String path : paths(shard, before.get(shard))) {
            byte[] piece = previous == null ? null : previous.read(path);
            if (piece == null) {
                throw new Lost(path);
            }
            packed.writeBytes(piece);
        }
        try (var in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(int shard, ByteBuffer content, Packing packing) {
        ByteBuffer packed = content.hasRemaining() ? packing.pack(content) : content;
        var name = new StringJoiner(" ");
        while (packed.hasRemaining()) {
            var piece = new byte[Math.min(packed.remaining(), MAX_FILE_BYTES)];
            packed.get(piece);
            String digest = Long.toString(Digest.of(piece) >>> 24, 32);
            name.add(digest);
            String path = path(shard, digest);
            if (!paths(shard, before.get(shard)).contains(path)) {
                sink.write(path, piece);
            }
        }
        names.set(shard, name.toString());
    }

    void writeManifest() {
        if (previous != null && names.equals(before)) {
            return;
        }
        String json = "{\"format\":" + Layout.FORMAT
                + ",\"slots\":" + layout.slots()
                + ",\"titles\":" + layout.titles()
                + ",\"words\":" + layout.words()
                + ",\"spellings\":" + layout.spellings()
                + ",\"texts\":" + layout.texts()
                + ",\"shards\":[\"" + String.join("\",\"", names) + "\"]}\n";
        sink.write(MANIFEST, json.getBytes(US_ASCII));
    }

    /** For each shard, the digests of its pieces with spaces between. */
    List<String> names() {
        return names;
    }

    List<String> paths() {
        List<String> paths = new ArrayList<>();
        paths.add(MANIFEST);
        for (int shard = 0; shard < names.size(); shard++) {
            paths.addAll(paths(shard, names.get(shard)));
        }
        return paths;
    }

    private static List<String> paths(int shard, String name) {
        List<String> paths = new ArrayList<>(1);
        for (var digests = new StringTokenizer(name, " "); digests.hasMoreTokens(); ) {
            paths.add(path(shard, digests.nextToken()));
        }
        return paths;
    }

    private static String path(int shard, String digest) {
        return SearchIndex.SHARDS + shard + "-" + digest + ".bin";
    }
}
