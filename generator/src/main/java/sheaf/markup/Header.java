package sheaf.markup;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What places a page in the site: the part of a document that the rest of the site can see without reading its body.
 *
 * @param title the {@code title} variable, an opening heading or the file's name; empty for an untitled index file
 * @param date the day and time as typed, in the typed offset or else the site's zone; a page that has one is a post
 * @param holds whether and when it may be published
 * @param notebook the one that the {@code encrypt} variable names, or empty
 * @param slug the {@code slug} variable as typed, or else the file's name without its date and extension
 * @param permalink the {@code permalink}, {@code path} or {@code url} variable as typed, or empty
 * @param aliases other names for wikilinks
 * @param redirects former URLs as typed: {@code redirect_from}, and the aliases that look like URLs
 * @param terms the names under each of the site's taxonomies that the page uses, as typed
 * @param lines where each top-level variable was set, for messages
 */
public record Header(
        String title,
        @Nullable OffsetDateTime date,
        @Nullable OffsetDateTime updated,
        Holds holds,
        String notebook,
        String slug,
        String permalink,
        List<String> aliases,
        List<String> redirects,
        Map<String, List<String>> terms,
        Map<String, Integer> lines) {
    /** The notebook of a page that may be private, but whose variables cannot be read. */
    public static final String UNKNOWN_NOTEBOOK = "?";

    /** A notebook's name as an environment variable has it, so that names which share a passphrase are one. */
    public static String notebookNamed(String typed) {
        return typed.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
