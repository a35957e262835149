package sheaf.markup.source;

import java.util.Collection;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import sheaf.text.Digest;

/**
 * What a site changes about how its markup is read. Every page is parsed again when any of it changes.
 *
 * @param breaks whether a single line break in Markdown breaks the line
 * @param typography whether quotes and dashes in Markdown are made typographic
 * @param components the names that have a template under {@code markupchunks/}
 * @param fences the languages that have a template under {@code fences/}
 */
public record MarkupOptions(
        Formulas formulas, boolean breaks, boolean typography, SortedSet<String> components, SortedSet<String> fences) {
    /** For text that must not reach the site's templates, such as a visitor's comment. */
    public static final MarkupOptions NONE =
            new MarkupOptions(Formulas.OFF, false, false, Collections.emptySortedSet(), Collections.emptySortedSet());

    /** Where formulas are typeset. */
    public enum Formulas {
        BROWSER,
        BUILD,
        /** Nowhere: dollar signs are text. */
        OFF
    }

    /** The same options, for a site that has these templates. */
    public MarkupOptions withTemplates(Collection<String> paths) {
        return new MarkupOptions(
                formulas, breaks, typography, namesIn("markupchunks/", paths), namesIn("fences/", paths));
    }

    public boolean hasFormulas() {
        return formulas != Formulas.OFF;
    }

    public long digest() {
        return Digest.of(formulas + " " + breaks + " " + typography + " " + String.join("/", components) + "//"
                + String.join("/", fences));
    }

    private static SortedSet<String> namesIn(String folder, Collection<String> paths) {
        SortedSet<String> names = new TreeSet<>();
        for (String path : paths) {
            if (path.startsWith(folder) && path.endsWith(".html")) {
                names.add(path.substring(folder.length(), path.length() - ".html".length()));
            }
        }
        return Collections.unmodifiableSortedSet(names);
    }
}
