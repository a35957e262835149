package sheaf.pipeline.source;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Decoding;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.content.SiteFiles;
import sheaf.store.FileKind;
import sheaf.store.document.Documents;

/** The source files as they would be after an edit that has not been written. */
public final class EditedFiles implements SiteFiles {
    private final SiteFiles before;
    private final SortedSet<String> paths;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, FileKind> kinds = new HashMap<>();
    private Documents documents;

    public EditedFiles(SiteFiles before) {
        this.before = before;
        paths = new TreeSet<>(before.paths());
        documents = before.documents();
    }

    public void delete(String path) {
        paths.remove(path);
        documents = documents.without(path);
    }

    /** Throws {@link SiteException} if the bytes are not text. */
    public void writePage(String path, byte[] bytes, DocumentParser parser) {
        String text = Decoding.text(path, bytes);
        paths.add(path);
        texts.put(path, text);
        documents = documents.with(path, parser.parse(path, text));
    }

    public void writeAttachment(String path, FileKind kind) {
        paths.add(path);
        kinds.put(path, kind);
    }

    /** Takes other documents in place of the pages that could be read. */
    public void replaceDocuments(Documents others) {
        documents.all().forEach(document -> paths.remove(document.origin().path()));
        others.all().forEach(document -> paths.add(document.origin().path()));
        documents = others;
    }

    @Override
    public Layout layout() {
        return before.layout();
    }

    @Override
    public Collection<String> paths() {
        return paths;
    }

    @Override
    public Documents documents() {
        return documents;
    }

    @Override
    public FileKind kind(String path) {
        return kinds.getOrDefault(path, before.kind(path));
    }

    @Override
    public String text(String path) {
        String text = texts.get(path);
        return text != null ? text : before.text(path);
    }

    @Override
    public @Nullable SourceFile find(String path) {
        return before.find(path);
    }
}
