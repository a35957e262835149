package sheaf.pipeline.source;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import sheaf.files.Layer;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.scan.Scanner;
import sheaf.site.content.SiteFiles;
import sheaf.site.resource.Resource;
import sheaf.site.source.PageSources;
import sheaf.store.FileKind;
import sheaf.store.document.Documents;

/** The source files as one build found them. */
public record ScannedFiles(Layout layout, NavigableMap<String, SourceFile> files, Sources sources, Scanner scanner)
        implements SiteFiles {
    @Override
    public Collection<String> paths() {
        return files.keySet();
    }

    @Override
    public Documents documents() {
        return sources.documents();
    }

    @Override
    public FileKind kind(String path) {
        return sources.kind(path);
    }

    @Override
    public String text(String path) {
        return PageSources.text(path, documents(), this::fileText);
    }

    @Override
    public @Nullable SourceFile find(String path) {
        return scanner.find(path);
    }

    private String fileText(String path) {
        return new Resource(Layer.SITE.name(), requireNonNull(files.get(path), path), sources.digest(path)).text();
    }
}
