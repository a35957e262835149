package sheaf.pipeline.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.markup.Document;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.Typesetter;
import sheaf.site.Lazy;
import sheaf.site.content.Content;
import sheaf.site.settings.Settings;
import sheaf.site.source.PageSources;
import sheaf.site.source.RawPage;
import sheaf.store.FileKind;
import sheaf.store.FileRecords;
import sheaf.store.document.Documents;
import sheaf.store.document.StoredDocument;
import sheaf.text.Digest;

/** Digests source files and parses the pages that they give, on any thread. */
final class SourceReader implements AutoCloseable {
    private final Layout layout;
    private final Documents documents;
    private final Lazy<DocumentParser> parser;
    private final long parserDigest;
    private final Queue<String> changed = new ConcurrentLinkedQueue<>();
    private final AtomicInteger parsed = new AtomicInteger();

    SourceReader(Layout layout, Settings settings, MarkupOptions markup, Typesetter typesetter, Documents documents) {
        this.layout = layout;
        this.documents = documents;
        parser = new Lazy<>(() -> new DocumentParser(settings.zone(), settings.taxonomies(), markup, typesetter));
        parserDigest = Digest.mix(
                Digest.mix(markup.digest(), settings.zone().getId()), String.join(",", settings.taxonomies()));
    }

    /** Changes whenever a file could be read differently. */
    long rules() {
        return Digest.mix(parserDigest, layout.content());
    }

    /** The paths of the documents that were added, replaced or removed. */
    Collection<String> changed() {
        return changed;
    }

    /** How many pages were parsed. */
    int parsed() {
        return parsed.get();
    }

    /** Whether all that the store says of a file can be trusted without reading it. */
    boolean isKnown(SourceFile file, FileRecords.@Nullable Seen seen) {
        return seen != null
                && seen.stamp() == file.stamp()
                && file.stamp() != SourceFile.DOUBTFUL
                && isStored(file, seen);
    }

    /** Whether the stored documents are those that the file, as it was seen, would give. */
    boolean isStored(SourceFile file, FileRecords.Seen seen) {
        return givesPages(file) ? areCurrent(file, seen.digest()) : seen.kind() != FileKind.PAGES;
    }

    /** Empty if the file has gone or cannot be read. */
    Optional<FileRecords.Seen> read(SourceFile file, Collection<Diagnostic> problems) {
        try {
            return Optional.of(
                    givesPages(file)
                            ? new FileRecords.Seen(file.stamp(), readPages(file), FileKind.PAGES)
                            : readOther(file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            problems.add(FileFaults.cannotRead(file.path(), e));
        } catch (SiteException e) {
            problems.add(e.diagnostic());
        }
        return Optional.empty();
    }

    /** Removes the documents that a file gave. */
    void removePages(String file) {
        for (StoredDocument document : documents.from(file)) {
            documents.remove(document.path());
            changed.add(document.path());
        }
    }

    @Override
    public void close() {
        parser.ifMade(DocumentParser::close);
    }

    private long readPages(SourceFile file) throws IOException {
        byte[] bytes = file.bytes();
        long digest = Digest.of(bytes);
        if (!areCurrent(file, digest)) {
            removePages(file.path());
            for (RawPage page : PageSources.pages(file.path(), Decoding.text(file.path(), bytes))) {
                Document document = parser.get().parse(page.path(), page.text());
                // No file has the digest 0, so the next build parses such a page again.
                long source = DocumentParser.isFinal(document) ? Digest.mix(digest, parserDigest) : 0;
                documents.put(page.path(), page.origin(), source, document);
                changed.add(page.path());
                parsed.incrementAndGet();
            }
        }
        return digest;
    }

    private FileRecords.Seen readOther(SourceFile file) throws IOException {
        // It gave pages if the site has just gained a content folder.
        removePages(file.path());
        return new FileRecords.Seen(file.stamp(), file.digest(), FileKinds.of(file, parser));
    }

    private boolean areCurrent(SourceFile file, long fileDigest) {
        List<StoredDocument> stored = documents.from(file.path());
        for (StoredDocument document : stored) {
            if (document.source() != Digest.mix(fileDigest, parserDigest)) {
                return false;
            }
        }
        return !stored.isEmpty();
    }

    private boolean givesPages(SourceFile file) {
        return PageSources.givesPages(file.path()) && Content.isPublishable(layout, file.path());
    }
}
