package sheaf.markup.header;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.date.DateParser;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.markup.Header;
import sheaf.markup.Holds;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.TypedUrls;
import sheaf.text.Casing;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/** Reads a page's header from its variables and its file's name, and reports every value that cannot be used. */
public final class HeaderReader {
    public static final String ENCRYPT = "encrypt";
    private static final String DATE = "date";

    /** A URL with an extension other than that of a page. */
    private static final Pattern FILE_NAME = Pattern.compile(".*[^/]\\.(?!html$)[A-Za-z]{2,11}");

    private final MarkupSource source;
    private final Variables variables;
    private final ZoneId zone;

    public HeaderReader(MarkupSource source, Variables variables, ZoneId zone) {
        this.source = source;
        this.variables = variables;
        this.zone = zone;
    }

    /** The header of a page whose variables cannot be read. */
    public static Header fromName(FileName name, String text, boolean mayBePrivate) {
        String lower = Casing.lower(text);
        String notebook = mayBePrivate || lower.contains(ENCRYPT) ? Header.UNKNOWN_NOTEBOOK : "";
        Holds holds = HoldReader.isMentionedIn(lower) ? Holds.UNCLEAR : Holds.NONE;
        return new Header(
                name.title(), null, null, holds, notebook, name.stem(), "", List.of(), List.of(), Map.of(), Map.of());
    }

    /** The heading is the text of the page's opening one, or empty. */
    public Header read(FileName name, String heading, List<String> taxonomies) {
        warnOfNearMisses();
        String title = single("title");
        String slug = slug();
        String permalink = permalink();
        List<String> aliases = new ArrayList<>(variables.list("aliases"));
        aliases.addAll(variables.list("alias"));
        return new Header(
                !title.isEmpty() ? title : !heading.isEmpty() ? heading : name.title(),
                date(name, permalink),
                updated(),
                new HoldReader(source, variables, zone).read(),
                notebook(),
                slug.isEmpty() ? name.stem() : slug,
                permalink,
                List.copyOf(aliases),
                redirects(aliases),
                terms(taxonomies),
                variables.lines());
    }

    /** WordPress exports a slug percent-encoded. One that does not decode to text, such as "50%de", is meant as typed. */
    private String slug() {
        String typed = single("slug");
        String decoded = Percent.decode(typed);
        return decoded.contains("\uFFFD") ? typed : decoded;
    }

    /** Any other name is the author's to choose, but a slip in this one publishes what was to be kept back. */
    private void warnOfNearMisses() {
        for (String key : variables.values().keySet()) {
            boolean likeDraft = key.startsWith("d") && variables.isYes(key);
            String meant = HoldReader.DRAFT;
            if (likeDraft
                    && !variables.values().containsKey(meant)
                    && Spelling.nearest(meant, List.of(key)).isPresent()) {
                source.report(Diagnostic.warning(
                        variables.position(key),
                        "\"" + key + "\" means nothing to Sheaf, so it does not keep this page from the public",
                        "Did you mean \"" + meant + "\"?"));
            }
        }
    }

    private String single(String key) {
        if (variables.isCompound(key)) {
            source.report(Diagnostic.warning(
                    variables.position(key),
                    "\"" + key + "\" holds a list or a map, not text, so it is ignored",
                    "If the value starts with a bracket or a brace, put it in quotes."));
        }
        return variables.text(key);
    }

    private String permalink() {
        String permalinkKey = "permalink";
        String permalink = single(permalinkKey);
        for (String key : List.of("path", "url")) {
            String value = variables.text(key);
            if (permalink.isEmpty() && TypedUrls.scheme(value).isEmpty() && !value.startsWith("//")) {
                permalinkKey = key;
                permalink = value;
            }
        }
        if (FILE_NAME.matcher(permalink).matches()) {
            source.report(Diagnostic.notice(
                    variables.position(permalinkKey),
                    "only a URL that ends in .html is a file, so this page is written to " + permalink + "/index.html",
                    "End the URL with a slash if you mean that. A file of another kind belongs in static/."));
        }
        return permalink;
    }

    private @Nullable OffsetDateTime date(FileName name, String permalink) {
        String created = variables.text(DATE, "created");
        OffsetDateTime typed = created.isEmpty() ? firstDate(List.of(DATE)) : readDate(created, DATE);
        if (typed != null) {
            return typed;
        }
        LocalDate day = name.day() != null ? name.day() : FileName.dayIn(permalink);
        return day == null ? null : day.atStartOfDay(zone).toOffsetDateTime();
    }

    private @Nullable OffsetDateTime firstDate(List<String> keys) {
        for (String key : keys) {
            // A link to a daily note, [[2024-02-03]], is a list of one date.
            String typed = variables.isCompound(key) ? String.join(", ", variables.list(key)) : variables.text(key);
            if (!typed.isEmpty() || variables.isCompound(key)) {
                return readDate(typed, key);
            }
        }
        return null;
    }

    /** Material for MkDocs writes {@code created} and {@code updated} under {@code date}. */
    private @Nullable OffsetDateTime updated() {
        OffsetDateTime own = firstDate(List.of("updated", "lastmod", "last_modified_at"));
        String nested = variables.text(DATE, "updated");
        return own != null || nested.isEmpty() ? own : readDate(nested, DATE);
    }

    private @Nullable OffsetDateTime readDate(String typed, String key) {
        try {
            return DateParser.read(typed, zone, variables.position(key), source::report);
        } catch (SiteException e) {
            source.report(e.diagnostic());
            return null;
        }
    }

    /** A guess here could publish a secret, so whatever is neither a name nor a plain no is an error. */
    private String notebook() {
        String name = Header.notebookNamed(variables.text(ENCRYPT));
        if (!variables.values().containsKey(ENCRYPT)
                || List.of("FALSE", "NO", "OFF").contains(name)) {
            return "";
        }
        if (name.matches("[A-Z0-9_]+") && !List.of("TRUE", "YES", "ON").contains(name)) {
            return name;
        }
        source.report(Diagnostic.error(
                variables.position(ENCRYPT),
                "\"encrypt\" needs the name of a notebook, in the letters a to z, digits, - and _",
                "Write encrypt: home, and put the passphrase in the environment variable SHEAF_KEY_HOME."));
        return Header.UNKNOWN_NOTEBOOK;
    }

    private List<String> redirects(List<String> aliases) {
        Set<String> redirects = new LinkedHashSet<>(variables.list("redirect_from"));
        for (String alias : aliases) {
            if (alias.indexOf('/') >= 0 || alias.endsWith(".html")) {
                redirects.add(alias);
            }
        }
        return List.copyOf(redirects);
    }

    private Map<String, List<String>> terms(List<String> taxonomies) {
        Map<String, List<String>> terms = new LinkedHashMap<>();
        for (String taxonomy : taxonomies) {
            String key = Slugs.fold(taxonomy);
            List<String> typed = new ArrayList<>(variables.list(key));
            if (key.equals("tags") || key.equals("categories")) {
                typed.addAll(variables.list(key.equals("tags") ? "tag" : "category"));
            }
            typed.addAll(variables.list("taxonomies", key));
            Set<String> seen = new HashSet<>();
            typed.removeIf(name -> !seen.add(Slugs.fold(name)));
            if (!typed.isEmpty()) {
                terms.put(taxonomy, List.copyOf(typed));
            }
        }
        return Collections.unmodifiableMap(terms);
    }
}
