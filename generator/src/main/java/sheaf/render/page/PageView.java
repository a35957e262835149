package sheaf.render.page;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Fields;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.render.context.Maps;
import sheaf.render.context.PageRender;
import sheaf.render.context.TemplatePage;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.text.GapFiller;
import sheaf.render.text.TextContext;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Listing;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkTarget;

/**
 * A page.
 *
 * @param number which page of its list this is, from 1
 * @param context for a backlink, the sentence around the link
 */
public record PageView(
        PageRender render, PageId id, int number, @Nullable String context) implements TemplatePage, FixedFields {
    private static final List<String> NAMES = List.of(
            "kind",
            "title",
            "url",
            "permalink",
            "path",
            "date",
            "updated",
            "tags",
            "terms",
            "authors",
            "vars",
            "html",
            "summary",
            "size",
            "text",
            "description",
            "image",
            "toc",
            "sections",
            "backlinks",
            "comments",
            "comment_form",
            "previous",
            "next",
            "related",
            "children",
            "subpages",
            "breadcrumbs",
            "navigation",
            "feed_url");
    private static final String CONTENT = "content/";

    public PageView(PageRender render, PageId id) {
        this(render, id, 1, null);
    }

    public PageView(PageRender render, String key) {
        this(render, render.site().ask(Questions.ID, key));
    }

    static @Nullable PageView of(PageRender render, @Nullable Page page) {
        return page == null ? null : new PageView(render, page.id());
    }

    /** One of the site's lists, as pages. The owner is a page's key, or empty for a list of the whole site. */
    public static PageList list(PageRender render, Listing listing, String owner) {
        return new PageList(render.site(), listing, owner, id -> new PageView(render, id));
    }

    String key() {
        return id.key();
    }

    @Override
    public @Nullable Object field(String name) {
        Recorder site = render.site();
        String key = key();
        return switch (name) {
            case "kind" -> site.ask(Questions.KIND, key).label();
            case "title" -> text();
            case "url" -> render.link(url());
            case "permalink" -> render.absolute(url());
            case "path" -> path();
            case "date" -> site.find(Questions.DATE, key);
            case "updated" -> site.find(Questions.UPDATED, key);
            case "tags" -> terms(Catalog.TAGS::equals);
            case "terms" -> terms(taxonomy -> true);
            case "authors" -> Authors.of(new VariablesView(site, id));
            case "vars" -> new VariablesView(site, id);
            case "html" -> new PageText(this).html();
            case "summary" -> new PageText(this).summary();
            case "size" -> new PageText(this).size();
            case "text" -> new PageText(this).plain();
            case "description" -> new PageText(this).description();
            case "toc" -> new PageText(this).contents();
            case "image" -> image();
            case "sections" -> new SectionsView(this);
            case "backlinks" -> backlinks();
            case "comments" -> new Comments(render).on(key);
            case "comment_form" -> new Comments(render).form(key);
            case "context" -> requireNonNullElse(context, Missing.VALUE);
            case "previous" -> PageView.of(render, site.find(Questions.OLDER, key));
            case "next" -> PageView.of(render, site.find(Questions.NEWER, key));
            case "related" -> PageView.list(render, Listing.RELATED, key);
            case "children" -> PageView.list(render, Listing.CHILDREN, key);
            case "subpages" -> PageView.list(render, Listing.SUBPAGES, key);
            case "breadcrumbs" -> PageView.list(render, Listing.BREADCRUMBS, key);
            case "navigation" -> navigation();
            case "feed_url" -> feedUrl();
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a page";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public boolean mayHave(String name) {
        return name.equals("context") || NAMES.contains(name);
    }

    @Override
    public String hintFor(String name) {
        return name.equals("content") || name.equals("body")
                ? "Did you mean \"html\"?"
                : Spelling.suggest(name, NAMES, "A variable from its front matter is vars." + name + ".");
    }

    @Override
    public String identity() {
        return "page " + number + " " + key() + (context == null ? "" : "\n" + context);
    }

    @Override
    public String text() {
        return render.site().ask(Questions.TITLE, key());
    }

    /** From the site's root. */
    String url() {
        return Urls.numbered(render.site().ask(Questions.URL, key()), number);
    }

    /** How the page's own text is shown in the output that is being rendered. */
    TextContext textContext() {
        return new TextContext(
                key(), render.isOwn(key()) ? TextContext.Manner.OWN : TextContext.Manner.QUOTED, List.of(key()));
    }

    private @Nullable String path() {
        String file = id.origin();
        return file != null && file.startsWith(CONTENT) ? file.substring(CONTENT.length()) : file;
    }

    private List<Fields> terms(Predicate<String> taxonomies) {
        List<Fields> terms = new ArrayList<>();
        for (Term term : render.site().ask(Questions.TERMS, key())) {
            if (taxonomies.test(term.taxonomy())) {
                terms.add(
                        term.url().isEmpty()
                                ? new PrivateTermView(term)
                                : new TermView(render, term.url(), term.name()));
            }
        }
        return terms;
    }

    private @Nullable String image() {
        Object given = new VariablesView(render.site(), id).field("image");
        if (given instanceof Map<?, ?> parts) {
            given = Stream.of("path", "src", "url")
                    .map(parts::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        if (!(given instanceof String image) || image.isBlank()) {
            return null;
        }
        if (GapFiller.isExternal(image)) {
            return image;
        }
        LinkTarget target = render.site().ask(Questions.MENTION, key(), image);
        if (target.isAbsent() || (target.kind() == LinkTarget.Kind.ELSEWHERE && !isStaticFile(target.url()))) {
            render.warn(Diagnostic.notice(
                    new Position(key(), render.site().ask(Questions.IMAGE_LINE, key()), 0),
                    "there is no image \"" + image + "\"",
                    "Put it beside the page, or put it in static/ and start its path with a slash."));
        }
        return target.isAbsent() || target.url().isEmpty() ? null : render.absolute(target.url());
    }

    private boolean isStaticFile(String url) {
        return !url.isEmpty() && render.site().find(Questions.STATIC_FILE, url.substring(1)) != null;
    }

    private List<PageView> backlinks() {
        List<PageView> pages = new ArrayList<>();
        for (LinkGraph.Backlink link : render.site().ask(Questions.BACKLINKS, key())) {
            pages.add(new PageView(render, link.from(), 1, link.context()));
        }
        return pages;
    }

    private @Nullable Object navigation() {
        PageView folder = PageView.of(render, render.site().find(Questions.PARENT, key()));
        return folder == null
                ? null
                : Maps.of(
                        "title", folder.text(),
                        "url", render.link(folder.url()),
                        "pages", PageView.list(render, Listing.NAVIGATION, key()),
                        "partial", render.site().ask(Questions.CROWDED, key()));
    }

    private @Nullable String feedUrl() {
        boolean hasPosts = render.site().ask(Questions.HAS_FEED, key())
                && !PageView.list(render, Listing.FEED, key()).isEmpty();
        return hasPosts ? render.link(Urls.feed(render.site().ask(Questions.URL, key()))) : null;
    }
}
