package sheaf.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.logic.host.LogicFile;
import sheaf.text.Digest;

/** What all the logic files of a site and its themes define. Once read it never changes, so threads may share it. */
public final class Library {
    private final List<Object> definitions = new ArrayList<>();
    private final Layered<String, Object> libnames = new Layered<>();
    private final Map<String, Layered<String, Object>> docnames = new HashMap<>();
    private final Layered<String, FilterDefinition> filters = new Layered<>();
    private final CustomTags tags = new CustomTags();
    private final SortedSet<Diagnostic> faults = new TreeSet<>();
    private final long digest;

    private Library(List<? extends LogicFile> files) {
        long all = 0;
        for (LogicFile file : files) {
            all = Digest.mix(Digest.mix(Digest.mix(all, file.layer()), file.displayPath()), file.digest());
        }
        digest = all;
    }

    /** Reads files, which come highest layer first. It throws nothing: see {@link #faults}. */
    public static Library read(List<? extends LogicFile> files, Vocabulary vocabulary) {
        var library = new Library(files);
        new Compiler(library, vocabulary, library.faults).compile(files);
        return library;
    }

    /** All that can be found wrong without running anything. A library with a fault does not run. */
    public List<Diagnostic> faults() {
        return List.copyOf(faults);
    }

    /** Changes whenever any of the files does. */
    public long digest() {
        return digest;
    }

    /** The definitions of a type, highest layer first and then as written, less those that a higher layer replaces. */
    public <T> List<T> all(Class<T> type) {
        return definitions.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The definition that {@code name}, {@code #name} or {@code theme#name} means, if it is of this type. */
    public <T> @Nullable T find(Class<T> type, String reference) {
        return find(type, reference, "");
    }

    /** The libnames of the definitions of a type. */
    public List<String> names(Class<?> type) {
        return namesIn(libnames, type);
    }

    /** The tag that checks the chunks of a type, or null. */
    public @Nullable CallableTag chunkTag(String type) {
        return tags.callable(type);
    }

    /** The names of the data tags, without their namespaces. */
    public List<String> dataNames() {
        return tags.dataNames();
    }

    /** The same, for a reference in a file, where a plain name may be a docname. */
    <T> @Nullable T find(Class<T> type, String reference, String path) {
        int mark = reference.indexOf('#');
        Layered<String, Object> local = docnames.get(path);
        Object found = mark < 0 && local != null ? local.find(reference, null) : null;
        if (found == null) {
            found = libnames.find(reference.substring(mark + 1), mark > 0 ? reference.substring(0, mark) : null);
        }
        return type.isInstance(found) ? type.cast(found) : null;
    }

    List<String> names(Class<?> type, String path) {
        List<String> names = new ArrayList<>(names(type));
        names.addAll(namesIn(docnames.getOrDefault(path, new Layered<>()), type));
        return names;
    }

    void define(ElementReader element, Object definition) {
        String libname = element.optionalLiteral("libname");
        String docname = element.optionalLiteral("docname");
        if (libname == null || libnames.find(libname, null) == null) {
            definitions.add(definition);
        }
        if (libname != null) {
            libnames.add(libname, "the libname \"" + libname + "\"", element, definition);
        }
        if (docname != null) {
            docnames.computeIfAbsent(element.position().path(), unused -> new Layered<>())
                    .add(docname, "the docname \"" + docname + "\"", element, definition);
        }
        if (definition instanceof FilterDefinition filter) {
            filters.add(filter.name(), "the filter \"" + filter.name() + "\"", element, filter);
        } else if (definition instanceof DataItem item) {
            tags.add(item);
        }
    }

    Layered<String, FilterDefinition> filters() {
        return filters;
    }

    public CustomTags tags() {
        return tags;
    }

    void requireSound() {
        if (!faults.isEmpty()) {
            throw new SiteException(faults.first());
        }
    }

    private static List<String> namesIn(Layered<String, Object> index, Class<?> type) {
        return index.keys().stream()
                .filter(name -> type.isInstance(index.find(name, null)))
                .toList();
    }
}
