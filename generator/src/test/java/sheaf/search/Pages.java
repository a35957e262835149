package sheaf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sheaf.text.Digest;

/** A corpus in memory, and the index last made from it. */
final class Pages implements Corpus {
    final Map<String, byte[]> files = new ConcurrentHashMap<>();

    /** What the last update wrote, and the URLs of the pages that it loaded. */
    final List<String> written = Collections.synchronizedList(new ArrayList<>());

    final List<String> loaded = Collections.synchronizedList(new ArrayList<>());

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private List<String> urls = List.of();
    private byte[] state;

    Pages put(String url, String title, String text) {
        return put(url, new Entry(title, List.of(), List.of(), text));
    }

    Pages put(String url, Entry entry) {
        entries.put(url, entry);
        return this;
    }

    Pages remove(String url) {
        entries.remove(url);
        return this;
    }

    /** Adds pages of made-up words, as {@code /0/}, {@code /1/} and so on. */
    Pages fill(int count) {
        var random = new Random(count);
        for (int i = 0; i < count; i++) {
            put("/" + i + "/", prose(random, 3), prose(random, 60));
        }
        return this;
    }

    static String prose(Random random, int words) {
        var text = new StringJoiner(" ");
        for (int i = 0; i < words; i++) {
            int rank = (int) Math.pow(5000, random.nextDouble());
            var word = new StringBuilder();
            for (; rank > 0; rank /= 18) {
                word.append("bdgkpz".charAt(rank % 6)).append("aou".charAt(rank / 6 % 3));
            }
            text.add(word);
        }
        return text.toString();
    }

    Entry entry(String url) {
        return entries.get(url);
    }

    /** The same pages in the opposite order, with no index yet. */
    Pages copy() {
        var copy = new Pages();
        var order = new ArrayList<>(entries.keySet());
        Collections.reverse(order);
        order.forEach(url -> copy.put(url, entries.get(url)));
        return copy;
    }

    Pages index() {
        urls = List.copyOf(entries.keySet());
        written.clear();
        loaded.clear();
        Map<String, byte[]> before = Map.copyOf(files);
        SearchIndex.Previous previous = new SearchIndex.Previous() {
            @Override
            public byte[] state() {
                return state;
            }

            @Override
            public byte[] read(String path) {
                return before.get(path);
            }
        };
        SearchIndex.Result result = SearchIndex.update(this, state == null ? null : previous, (path, bytes) -> {
            written.add(path);
            files.put(path, bytes);
        });
        files.keySet().retainAll(Set.copyOf(result.paths()));
        assertThat(files.keySet()).hasSameSizeAs(result.paths());
        assertThat(written).doesNotHaveDuplicates();
        state = result.state();
        return this;
    }

    /** Makes a folder's {@code search/} hold the index and nothing else. */
    void publish(Path site) throws IOException {
        Path folder = Files.createDirectories(site.resolve("search/shards")).getParent();
        try (Stream<Path> shards = Files.list(folder.resolve("shards"))) {
            for (Path shard : shards.toList()) {
                Files.delete(shard);
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @Override
    public int size() {
        return urls.size();
    }

    @Override
    public String url(int page) {
        return urls.get(page);
    }

    @Override
    public long version(int page) {
        return Digest.of(entries.get(url(page)).toString());
    }

    @Override
    public Entry load(int page) {
        loaded.add(url(page));
        return entries.get(url(page));
    }

    @Override
    public void runAll(int count, IntConsumer job) {
        IntStream.range(0, count).parallel().forEach(job);
    }
}
