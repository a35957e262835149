package sheaf.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.Document;
import sheaf.markup.Section;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.store.sql.Database;
import sheaf.store.sql.JsonColumn;
import sheaf.store.sql.Readers;
import sheaf.store.sql.StoreException;

/**
 * The parsed documents. Headers are all in memory; sections and variables are read when asked for, so that a build's
 * memory does not grow with the length of its pages. Any thread may use it.
 */
public final class Documents {
    private static final int MAX_WAITING = 128;

    /** How much text a build keeps at hand from parsing to rendering. Past it, sections are read back from the store. */
    private static final long MAX_FRESH_CHARACTERS =
            Math.min(96 << 20, Runtime.getRuntime().maxMemory() / 16);

    /** Lists show each page's summary and variables many times over, so these stay at hand as far as the heap allows. */
    private static final int MAX_LISTED =
            (int) Math.min(1 << 17, Runtime.getRuntime().maxMemory() >> 14);

    /** What was just written of a document, with its variables as JSON. */
    private record Fresh(List<StoredSection> sections, String variables) {}

    private final Map<Long, Fresh> fresh = new ConcurrentHashMap<>();
    private final AtomicLong freshCharacters = new AtomicLong();
    private final Database database;
    private final Readers readers;
    private final Map<String, StoredDocument> byPath = new ConcurrentHashMap<>();

    /** By source file and then by path. Only one thread at a time changes the documents of one file. */
    private final Map<String, SortedMap<String, StoredDocument>> byFile = new ConcurrentHashMap<>();

    private final Map<Long, Document> unsaved = new HashMap<>();
    private final AtomicLong lastId = new AtomicLong();
    private final Recent<StoredSection> sections = new Recent<>(64);
    private final Recent<StoredSection> summaries = new Recent<>(MAX_LISTED);
    private final Recent<Map<String, @Nullable Object>> variables = new Recent<>(MAX_LISTED);
    private final BlockingQueue<Runnable> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Lock writing = new ReentrantLock();

    public Documents(Database database, Readers readers) {
        this.database = database;
        this.readers = readers;
        DocumentRows.selectAll(database, document -> {
            index(document);
            lastId.accumulateAndGet(document.id(), Math::max);
        });
    }

    private Documents(Documents original) {
        database = original.database;
        readers = original.readers;
        original.all().forEach(this::index);
        unsaved.putAll(original.unsaved);
        lastId.set(original.lastId.get());
    }

    /** A copy for reading, with a page that is a whole file added or replaced in memory alone. */
    public Documents with(String path, Document document) {
        var copy = new Documents(this);
        long id = copy.lastId.incrementAndGet();
        copy.unindex(path);
        copy.index(DocumentRows.of(id, path, Position.of(path), 0, document, references(document)));
        copy.unsaved.put(id, document);
        return copy;
    }

    /** A copy for reading, without a document. */
    public Documents without(String path) {
        var copy = new Documents(this);
        copy.unindex(path);
        return copy;
    }

    public @Nullable StoredDocument find(String path) {
        return byPath.get(path);
    }

    /** The documents that a source file gave, in order of path. */
    public List<StoredDocument> from(String file) {
        SortedMap<String, StoredDocument> given = byFile.get(file);
        return given == null ? List.of() : List.copyOf(given.values());
    }

    /** Where a position in a document is in its source file. One in a part of a file is at the start of that part. */
    public Position locate(Position position) {
        StoredDocument document = find(position.path());
        return document == null || document.origin().line() == 0 ? position : document.origin();
    }

    /** In no particular order. */
    public Collection<StoredDocument> all() {
        return Collections.unmodifiableCollection(byPath.values());
    }

    /** Adds or replaces a document. It is sure to be written only after {@link #flush}. */
    public void put(String path, Position origin, long source, Document document) {
        List<StoredSection> parts = new ArrayList<>();
        for (Section section : document.sections()) {
            parts.add(StoredSection.of(section));
        }
        var stored = DocumentRows.of(lastId.incrementAndGet(), path, origin, source, document, references(document));
        parts.add(summaries.put(stored.id(), StoredSection.SUMMARY, StoredSection.summary(document.summary())));
        String json = JsonColumn.write(document.variables());
        keepFresh(stored.id(), new Fresh(parts, json));
        remove(path);
        index(stored);
        write(() -> {
            DocumentRows.insert(database, stored, json);
            for (StoredSection part : parts) {
                SectionRows.insert(database, stored.id(), part);
            }
        });
    }

    public void remove(String path) {
        StoredDocument old = unindex(path);
        if (old != null) {
            summaries.forget(old.id(), StoredSection.SUMMARY);
            variables.forget(old.id(), "");
            write(() -> {
                database.update("DELETE FROM documents WHERE id = ?", old.id());
                for (String table : List.of("sections", "chunks", "gaps", "anchors", "tags", "aliases")) {
                    database.update("DELETE FROM " + table + " WHERE document = ?", old.id());
                }
            });
        }
    }

    /** Lets go of the text that earlier calls of {@link #put} kept at hand. */
    public void release() {
        fresh.clear();
        freshCharacters.set(0);
    }

    public void flush() {
        writing.lock();
        drain();
    }

    /** A section by name, or the summary; null if the document has no such section. */
    public @Nullable StoredSection section(StoredDocument document, String name) {
        boolean summary = name.equals(StoredSection.SUMMARY);
        if (!summary && !name.equals(Section.MAIN) && !document.sections().containsKey(name)) {
            return null;
        }
        Fresh kept = fresh.get(document.id());
        for (StoredSection section : kept == null ? List.<StoredSection>of() : kept.sections) {
            if (section.section().name().equals(name)) {
                return section;
            }
        }
        Document inMemory = unsaved.isEmpty() ? null : unsaved.get(document.id());
        if (inMemory != null) {
            return summary
                    ? StoredSection.summary(inMemory.summary())
                    : StoredSection.of(inMemory.sections().stream()
                            .filter(section -> section.name().equals(name))
                            .findFirst()
                            .orElseThrow());
        }
        return (summary ? summaries : sections)
                .get(document.id(), name, () -> SectionRows.select(readers, document.id(), name));
    }

    /** All but the summary, with {@code main} first. */
    public List<Section> sections(StoredDocument document) {
        List<Section> all = new ArrayList<>(
                List.of(requireNonNull(section(document, Section.MAIN)).section()));
        document.sections()
                .keySet()
                .forEach(name -> all.add(requireNonNull(section(document, name)).section()));
        return all;
    }

    public Map<String, @Nullable Object> variables(StoredDocument document) {
        Document inMemory = unsaved.isEmpty() ? null : unsaved.get(document.id());
        if (inMemory != null) {
            return JsonColumn.values(JsonColumn.write(inMemory.variables()));
        }
        return variables.get(document.id(), "", () -> {
            Fresh kept = fresh.get(document.id());
            if (kept != null) {
                return JsonColumn.values(kept.variables);
            }
            var json = new StringBuilder();
            readers.query(
                    "SELECT variables FROM documents WHERE id = ?", row -> json.append(row.text()), document.id());
            return JsonColumn.values(json.toString());
        });
    }

    /** Every document's links, by its path. Those in {@code main} come first. */
    public Map<String, List<Reference>> references() {
        Map<Long, List<Reference>> byId = new HashMap<>();
        readers.query(
                "SELECT document, kind, target, label, arguments, text, context FROM gaps"
                        + " WHERE section != ? AND kind NOT IN " + GapRows.ELEMENTS
                        + " ORDER BY document, section != 'main', section, chunk, position",
                row -> byId.computeIfAbsent(row.number(), id -> new ArrayList<>())
                        .add(Reference.of((Gap.Link) GapRows.read(row), row.text())),
                StoredSection.SUMMARY);
        Map<String, List<Reference>> references = new HashMap<>();
        for (StoredDocument document : byPath.values()) {
            Document inMemory = unsaved.get(document.id());
            List<Reference> found =
                    inMemory != null ? references(inMemory) : byId.getOrDefault(document.id(), List.of());
            if (Reference.digest(found) != document.linksDigest()) {
                throw new StoreException("stored links are damaged");
            }
            references.put(document.path(), found);
        }
        return references;
    }

    /** In the order in which {@link #references()} reads them: SQLite sorts names by their bytes. */
    private static List<Reference> references(Document document) {
        List<Section> sections = new ArrayList<>(document.sections());
        sections.subList(1, sections.size())
                .sort((a, b) -> Arrays.compareUnsigned(
                        a.name().getBytes(UTF_8), b.name().getBytes(UTF_8)));
        List<Reference> references = new ArrayList<>();
        for (Section section : sections) {
            for (Chunk chunk : section.chunks()) {
                for (PlacedGap link : chunk.body().links()) {
                    references.add(Reference.of(link.link(), link.context()));
                }
            }
        }
        return references;
    }

    private void index(StoredDocument document) {
        byPath.put(document.path(), document);
        byFile.computeIfAbsent(document.origin().path(), unused -> new TreeMap<>())
                .put(document.path(), document);
    }

    private @Nullable StoredDocument unindex(String path) {
        StoredDocument old = byPath.remove(path);
        if (old != null) {
            byFile.computeIfPresent(old.origin().path(), (file, given) -> {
                given.remove(path);
                return given.isEmpty() ? null : given;
            });
        }
        return old;
    }

    private void keepFresh(long id, Fresh document) {
        long size = document.variables.length();
        for (StoredSection section : document.sections) {
            for (Chunk chunk : section.section().chunks()) {
                size += chunk.body().html().length();
                size += chunk.source() instanceof ChunkText.Kept kept
                        ? kept.text().length()
                        : 0;
            }
        }
        if (freshCharacters.addAndGet(size) <= MAX_FRESH_CHARACTERS) {
            fresh.put(id, document);
        }
    }

    /** There is one writer at a time. A thread that finds it busy leaves its rows for it and goes on parsing. */
    private void write(Runnable rows) {
        while (!waiting.offer(rows)) {
            flush();
        }
        if (writing.tryLock()) {
            drain();
        }
    }

    /** Writes what is waiting, and gives up the lock. */
    private void drain() {
        try {
            for (Runnable rows = waiting.poll(); rows != null; rows = waiting.poll()) {
                rows.run();
            }
        } finally {
            writing.unlock();
        }
    }
}
