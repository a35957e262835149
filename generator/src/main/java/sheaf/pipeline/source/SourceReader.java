package sheaf.pipeline.source;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import sheaf.data.Decoding;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.markup.Document;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.Lazy;
import sheaf.site.content.Content;
import sheaf.site.settings.Settings;
import sheaf.store.Documents;
import sheaf.store.FileKind;
import sheaf.store.FileRecords;
import sheaf.store.StoredDocument;
import sheaf.text.Digest;

/** Digests source files and parses the pages among them, on any thread. */
final class SourceReader implements AutoCloseable {
    private final Layout layout;
    private final Documents documents;
    private final Lazy<DocumentParser> parser;
    private final long parserDigest;
    private final Queue<String> parsed = new ConcurrentLinkedQueue<>();

    SourceReader(Layout layout, Settings settings, Documents documents) {
        this.layout = layout;
        this.documents = documents;
        parser = new Lazy<>(() -> new DocumentParser(settings.zone(), settings.taxonomies()));
        parserDigest = Digest.mix(Digest.of(settings.zone().getId()), String.join(",", settings.taxonomies()));
    }

    /** Changes whenever a file could be read differently. */
    long rules() {
        return Digest.mix(parserDigest, layout.content());
    }

    /** The paths of the pages that were parsed. */
    Collection<String> parsed() {
        return parsed;
    }

    /** Whether all that the store says of a file can be trusted without reading it. */
    boolean isKnown(SourceFile file, FileRecords.@Nullable Seen seen) {
        return seen != null
                && seen.stamp() == file.stamp()
                && file.stamp() != SourceFile.DOUBTFUL
                && isStored(file, seen);
    }

    /** Whether the store holds all that there is to make of the file as it was seen. */
    boolean isStored(SourceFile file, FileRecords.Seen seen) {
        StoredDocument document = documents.find(file.path());
        return document == null ? !isPage(file) : layout.isContent(file.path()) && isCurrent(document, seen.digest());
    }

    /** Empty if the file has gone or cannot be read. */
    Optional<FileRecords.Seen> read(SourceFile file, Collection<Diagnostic> problems) {
        try {
            return Optional.of(
                    isPage(file)
                            ? new FileRecords.Seen(file.stamp(), readPage(file), FileKind.ORDINARY)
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

    @Override
    public void close() {
        parser.ifMade(DocumentParser::close);
    }

    private long readPage(SourceFile file) throws IOException {
        byte[] bytes = file.bytes();
        long digest = Digest.of(bytes);
        StoredDocument known = documents.find(file.path());
        if (known == null || !isCurrent(known, digest)) {
            Document document = parser.get().parse(file.path(), Decoding.text(file.path(), bytes));
            // Under a digest that no file has, the page is parsed again by the next build.
            documents.put(
                    file.path(), DocumentParser.isFinal(document) ? Digest.mix(digest, parserDigest) : 0, document);
            parsed.add(file.path());
        }
        return digest;
    }

    private FileRecords.Seen readOther(SourceFile file) throws IOException {
        // It was a page if the site has just gained a content folder.
        documents.remove(file.path());
        return new FileRecords.Seen(file.stamp(), file.digest(), FileKinds.of(file, parser));
    }

    private boolean isCurrent(StoredDocument document, long fileDigest) {
        return document.source() == Digest.mix(fileDigest, parserDigest);
    }

    private boolean isPage(SourceFile file) {
        return DocumentParser.isPage(SitePaths.name(file.path())) && Content.isPublishable(layout, file.path());
    }
}
