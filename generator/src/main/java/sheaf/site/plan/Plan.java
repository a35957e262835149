package sheaf.site.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.Layer;
import sheaf.files.Layers;
import sheaf.files.Layout;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Catalogs;
import sheaf.site.catalog.Listing;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.settings.Settings;

/** Every file of the site, but for the search index and what is encrypted. */
public final class Plan {
    /** The most that the sitemap protocol allows in one file. */
    public static final int SITEMAP_LENGTH = 50_000;

    private final Attachments attachments;
    private final Claims claims = new Claims();
    private final List<Diagnostic> problems = new ArrayList<>();
    private final List<Diagnostic> notices;

    /**
     * Sources claim their paths first, then generated files, then redirects.
     *
     * @param statics the files to copy to the output's root
     */
    public Plan(Catalogs catalogs, Settings settings, Layers statics, Attachments attachments) {
        this.attachments = attachments;

        Content content = catalogs.main().content();
        catalogs.all().forEach(this::claimSourcePages);
        for (String path : attachments.published()) {
            claimOrReport(
                    new Output.Copy(Urls.attachment(content.relative(path)).substring(1), path), path);
        }
        for (String path : statics.paths()) {
            Layers.Entry top = statics.at(path).get(0);
            var copy = new Output.Copy(path, top.file().path());
            if (attachments.isNeverCopied(copy.source())) {
                continue;
            }
            if (top.layer().equals(Layer.SITE)) {
                claimOrReport(copy, copy.source());
            } else {
                claims.claim(copy);
            }
        }
        for (Catalog catalog : catalogs.all()) {
            generate(catalog, settings);
            catalog.notebooks().forEach(notebook -> generate(notebook, settings));
        }
        catalogs.all().forEach(catalog -> catalog.sourcePages().forEach(this::redirect));
        findCaseClashes(content);
        notices = WindowsNames.warnings(claims.files().values(), Plan::source);
    }

    public Attachments attachments() {
        return attachments;
    }

    /** How many entries a page of a list holds. */
    public static int pageSize(Page.Kind kind, int paginate) {
        return switch (kind) {
            case RECENT -> 50;
            case ALL, ARCHIVE -> 500;
            default -> paginate;
        };
    }

    public static int pageCount(int entries, int pageSize) {
        return Math.max(1, (entries + pageSize - 1) / pageSize);
    }

    public static String sitemapPart(int number) {
        return "/sitemap-" + number + ".xml";
    }

    /** By path. */
    public Map<String, Output> outputs() {
        return Collections.unmodifiableMap(claims.files());
    }

    /** What has taken a path, or a folder on the way to it. */
    public @Nullable Output occupant(String path) {
        return claims.rival(path);
    }

    public List<Diagnostic> problems() {
        return problems;
    }

    /** Warnings that do not fail a strict build. */
    public List<Diagnostic> notices() {
        return notices;
    }

    private void claimSourcePages(Catalog catalog) {
        catalog.sourcePages().forEach(page -> claimOrReport(page(page, 1), page.key()));
        for (Notebook notebook : catalog.notebooks()) {
            notebook.sourcePages().forEach(page -> claimOrReport(locked(page, 1), page.key()));
        }
    }

    private void generate(Catalog catalog, Settings settings) {
        List<Page> written = new ArrayList<>();
        for (Page page : catalog.pages()) {
            if (!page.id().isGenerated() || claimIfFree(page(page, 1))) {
                written.add(page);
            }
        }
        for (Page page : written) {
            if (catalog.hasEntries(page)) {
                int count = pageCount(
                        catalog.list(Listing.ENTRIES, page).size(), pageSize(page.kind(), settings.paginate()));
                for (int number = 2; number <= count; number++) {
                    claimIfFree(page(page, number));
                }
            }
        }
        for (Page page : catalog.feedOwners()) {
            claimIfFree(rendered(Urls.feed(page.url()), Output.Form.FEED, page.id(), 1));
        }
        int parts = pageCount(catalog.list(Listing.SITEMAP, catalog.home()).size(), SITEMAP_LENGTH);
        PageId home = catalog.home().id();
        if (claimIfFree(rendered(Urls.SITEMAP, parts == 1 ? Output.Form.SITEMAP : Output.Form.SITEMAP_INDEX, home, 1))
                && parts > 1) {
            for (int number = 1; number <= parts; number++) {
                claimIfFree(rendered(sitemapPart(number), Output.Form.SITEMAP, home, number));
            }
        }
        claimIfFree(rendered("/robots.txt", Output.Form.ROBOTS, home, 1));
    }

    /** A notebook's folders and lists get pages too, but no feeds or redirects. */
    private void generate(Notebook notebook, Settings settings) {
        for (Page page : notebook.pages()) {
            boolean written = !page.id().isGenerated() || claimIfFree(locked(page, 1));
            if (written && notebook.catalog().hasEntries(page)) {
                int entries = notebook.catalog().list(Listing.ENTRIES, page).size();
                int count = pageCount(entries, pageSize(page.kind(), settings.paginate()));
                for (int number = 2; number <= count; number++) {
                    claimIfFree(locked(page, number));
                }
            }
        }
    }

    private void redirect(Page page) {
        for (String typed : requireNonNull(page.header()).redirects()) {
            String url = Urls.redirect(typed, page.url());
            String flaw = url == null || typed.contains("://") ? "it leads outside the site" : null;
            if (url != null && flaw == null && !url.equals(page.url())) {
                flaw = Urls.flaw(url) != null ? "it " + Urls.flaw(url) : null;
                Output redirect = rendered(url, Output.Form.REDIRECT, page.id(), 1);
                Output rival = flaw == null ? claims.claim(redirect) : null;
                flaw = rival == null || rival.equals(redirect) ? flaw : "that URL is taken by " + describe(rival);
            }
            if (flaw != null) {
                problems.add(Diagnostic.warning(
                        page.positionOf("redirect_from", "aliases"),
                        "the redirect from " + typed + " is dropped, since " + flaw,
                        "Remove it from this page, or change it."));
            }
        }
    }

    private void findCaseClashes(Content content) {
        var sources = new CaseClashes();
        List<String> paths = new ArrayList<>(content.attachments());
        content.published().forEach(document -> paths.add(document.path()));
        Set<String> warned = new HashSet<>();
        for (String path : paths) {
            sources.add(path).ifPresent(clash -> {
                warned.add(path);
                warnOfCase(path, clash);
            });
        }
        var outputs = new CaseClashes();
        for (Output output : claims.files().values()) {
            Optional<List<String>> clash = outputs.add("/" + output.path());
            if (clash.isPresent() && !warned.contains(source(output))) {
                warnOfCase(source(output), clash.get());
            }
        }
    }

    private void warnOfCase(String path, List<String> clash) {
        problems.add(Diagnostic.warning(
                Position.of(path),
                clash.get(0) + " and " + clash.get(1)
                        + " differ only in case or Unicode form, so they collide on macOS and Windows",
                "Rename one of them."));
    }

    /** Claims a path for a source, and reports an error if it is taken. */
    private void claimOrReport(Output output, String source) {
        Output rival = claims.claim(output);
        if (rival != null) {
            problems.add(Diagnostic.error(
                    Position.of(source),
                    "this file and " + describe(rival) + " both need /"
                            + (rival.path().length() < output.path().length() ? rival : output).path(),
                    "Rename or remove one of them."));
        }
    }

    /** Claims a path for a generated file, which is silently left out if the path is taken. */
    private boolean claimIfFree(Output output) {
        return Urls.flaw("/" + output.path()) == null && claims.claim(output) == null;
    }

    private static Output page(Page page, int number) {
        return rendered(Urls.numbered(page.url(), number), Output.Form.PAGE, page.id(), number);
    }

    private static Output locked(Page page, int number) {
        return rendered(Urls.numbered(page.url(), number), Output.Form.LOCKED, page.id(), number);
    }

    private static Output rendered(String url, Output.Form form, PageId page, int number) {
        return new Output.Rendered(Urls.file(url), form, page, number);
    }

    private static String source(Output output) {
        if (output instanceof Output.Rendered rendered) {
            return rendered.page().isGenerated()
                    ? Layout.SETTINGS
                    : rendered.page().key();
        }
        return ((Output.Copy) output).source();
    }

    private static String describe(Output output) {
        if (output instanceof Output.Rendered rendered && rendered.page().isGenerated()) {
            return "a generated page";
        }
        return (output instanceof Output.Rendered r && r.form() == Output.Form.REDIRECT ? "a redirect to " : "")
                + source(output);
    }
}
