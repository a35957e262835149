package sheaf.render;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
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
record PageView(
        PageRender visit, PageId id, int number, @Nullable String context) implements Fields {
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

    PageView(PageRender visit, PageId id) {
        this(visit, id, 1, null);
    }

    PageView(PageRender visit, String key) {
        this(visit, visit.site().ask(Questions.ID, key));
    }

    String key() {
        return id.key();
    }

    @Override
    public @Nullable Object field(String name) {
        Recorder site = visit.site();
        String key = key();
        return switch (name) {
            case "kind" -> site.ask(Questions.KIND, key).label();
            case "title" -> text();
            case "url" -> visit.link(url());
            case "permalink" -> visit.absolute(url());
            case "path" -> path();
            case "date" -> site.find(Questions.DATE, key);
            case "updated" -> site.find(Questions.UPDATED, key);
            case "tags" -> terms(Catalog.TAGS::equals);
            case "terms" -> terms(taxonomy -> true);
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
            case "comments" -> new Comments(visit).on(key);
            case "comment_form" -> new Comments(visit).form(key);
            case "context" -> requireNonNullElse(context, Missing.VALUE);
            case "previous" -> visit.page(site.find(Questions.OLDER, key));
            case "next" -> visit.page(site.find(Questions.NEWER, key));
            case "related" -> visit.pages(Listing.RELATED, key);
            case "children" -> visit.pages(Listing.CHILDREN, key);
            case "subpages" -> visit.pages(Listing.SUBPAGES, key);
            case "breadcrumbs" -> visit.pages(Listing.BREADCRUMBS, key);
            case "navigation" -> navigation();
            case "feed_url" -> feedUrl();
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "page " + number + " " + key() + (context == null ? "" : "\n" + context);
    }

    @Override
    public String text() {
        return visit.site().ask(Questions.TITLE, key());
    }

    /** From the site's root. */
    String url() {
        return Urls.numbered(visit.site().ask(Questions.URL, key()), number);
    }

    /** How its own text is shown in the output in hand. */
    TextContext showing() {
        return new TextContext(
                key(), visit.isOwn(key()) ? TextContext.Manner.OWN : TextContext.Manner.QUOTED, List.of(key()));
    }

    private @Nullable String path() {
        String file = id.origin();
        return file != null && file.startsWith(CONTENT) ? file.substring(CONTENT.length()) : file;
    }

    private List<Fields> terms(Predicate<String> taxonomies) {
        List<Fields> terms = new ArrayList<>();
        for (Term term : visit.site().ask(Questions.TERMS, key())) {
            if (taxonomies.test(term.taxonomy())) {
                terms.add(
                        term.url().isEmpty()
                                ? new PrivateTermView(term)
                                : new TermView(visit, term.url(), term.name()));
            }
        }
        return terms;
    }

    private @Nullable String image() {
        if (!(new VariablesView(visit.site(), id).field("image") instanceof String image) || image.isBlank()) {
            return null;
        }
        if (GapFiller.isExternal(image)) {
            return image;
        }
        LinkTarget target = visit.site().ask(Questions.MENTION, key(), image);
        return target.isAbsent() || target.url().isEmpty() ? null : visit.absolute(target.url());
    }

    private List<PageView> backlinks() {
        List<PageView> pages = new ArrayList<>();
        for (LinkGraph.Backlink link : visit.site().ask(Questions.BACKLINKS, key())) {
            pages.add(new PageView(visit, link.from(), 1, link.context()));
        }
        return pages;
    }

    private @Nullable Object navigation() {
        PageView folder = visit.page(visit.site().find(Questions.PARENT, key()));
        return folder == null
                ? null
                : Maps.of(
                        "title", folder.text(),
                        "url", visit.link(folder.url()),
                        "pages", visit.pages(Listing.NAVIGATION, key()),
                        "partial", visit.site().ask(Questions.CROWDED, key()));
    }

    private @Nullable String feedUrl() {
        boolean worthIt = visit.site().ask(Questions.HAS_FEED, key())
                && !visit.pages(Listing.FEED, key()).isEmpty();
        return worthIt ? visit.link(Urls.feed(visit.site().ask(Questions.URL, key()))) : null;
    }
}
