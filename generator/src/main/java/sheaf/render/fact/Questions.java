package sheaf.render.fact;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.files.Layer;
import sheaf.image.Resizing;
import sheaf.image.Size;
import sheaf.logic.Library;
import sheaf.logic.route.RoutePattern;
import sheaf.markup.Chunk;
import sheaf.markup.source.MarkupOptions;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Listing;
import sheaf.site.comment.Discussion;
import sheaf.site.comment.Owners;
import sheaf.site.comment.Shown;
import sheaf.site.include.Inclusion;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkTarget;
import sheaf.site.plan.Output;
import sheaf.site.resource.Resource;
import sheaf.site.settings.BaseUrl;
import sheaf.site.settings.Commenting;
import sheaf.site.settings.Settings;
import sheaf.store.document.Documents;
import sheaf.store.document.StoredDocument;
import sheaf.store.document.StoredSection;

/**
 * All that rendering can ask about the site. To give templates a new kind of data, add a question here: what it asks in
 * words, how its answer is digested, and how it is answered.
 */
public final class Questions {
    /** Filled as the constants below are initialized. A question's id is its index here. */
    private static final List<Question<?>> ALL = new ArrayList<>();

    public static final Question<String> SITE_TITLE = setting("title", Answers.TEXT, Settings::title);
    public static final Question<String> SITE_DESCRIPTION = setting("description", Answers.TEXT, Settings::description);
    public static final Question<String> SITE_AUTHOR = setting("author", Answers.TEXT, Settings::author);
    public static final Question<BaseUrl> BASE_URL = setting("base_url", Answers.BASE_URL, Settings::base);
    public static final Question<Locale> LANGUAGE = setting("language", Answers.LOCALE, Settings::language);
    public static final Question<String> DIRECTION = setting("language's direction", Answers.TEXT, Settings::direction);
    public static final Question<ZoneId> ZONE = setting("timezone", Answers.ZONE, Settings::zone);
    public static final Question<Integer> PAGINATE = setting("paginate", Answers.COUNT, Settings::paginate);
    public static final Question<Boolean> SEARCH = setting("search", Answers.FLAG, Settings::search);
    public static final Question<Commenting> COMMENTING = setting("comments", Answers.CONSTANT, Settings::comments);
    public static final Question<List<String>> FREE_NAMES = shared(
            "the keys of [settings]",
            Answers.TEXTS,
            (site, none, unused) -> List.copyOf(site.settings().free().keySet()));
    public static final Question<String> FREE = shared(
            "the setting %s",
            Answers.TEXT, (site, key, unused) -> site.settings().free().get(key));

    public static final Question<List<Resource>> TEMPLATE = shared(
            "the template %s",
            Answers.FILES, (site, path, unused) -> site.resources().template(path));
    public static final Question<Set<String>> TEMPLATE_PATHS = shared(
            "which templates there are",
            Answers.TEXTS,
            (site, none, unused) -> site.resources().templates().paths());
    public static final Question<List<String>> THEMES = shared(
            "which themes there are",
            Answers.TEXTS,
            (site, none, unused) ->
                    site.resources().layers().stream().skip(1).map(Layer::name).toList());
    public static final Question<Resource> STATIC_FILE = shared(
            "the static file %s",
            Answers.FILE, (site, path, unused) -> site.resources().staticFile(path));
    public static final Question<Set<String>> STATIC_PATHS = shared(
            "which static files there are",
            Answers.TEXTS,
            (site, none, unused) -> site.resources().statics().paths());
    public static final Question<Resource> DATA_FILE = shared(
            "the data file %s",
            Answers.FILE, (site, name, unused) -> site.resources().dataFile(name));
    public static final Question<List<String>> DATA_NAMES = shared(
            "which files data/%s holds",
            Answers.TEXTS, (site, folder, unused) -> site.resources().dataNames(folder));
    static final Question<List<Resource>> CATALOGS = shared(
            "the translations",
            Answers.FILES,
            (site, none, unused) -> site.resources().catalogs());

    public static final Question<Library> LOGIC = shared(
            "the logic",
            Answers.LIBRARY,
            (site, none, unused) -> site.resources().logic().library());
    public static final Question<Library> CHUNK_TAG = shared(
            "the tag that checks the chunk type %s",
            Answers.LIBRARY, (site, type, unused) -> site.resources().chunkTag(type));
    public static final Question<MarkupOptions> MARKUP = shared(
            "how markup is read",
            MarkupOptions::digest,
            (site, none, unused) -> site.resources().markup());
    /** No scan follows the files beside the sources, so this is asked again by every build. */
    public static final Question<List<Inclusion>> INCLUDES =
            shared("what %s includes", Inclusion::digest, (site, path, unused) -> site.includes(path));

    public static final Question<List<String>> DATA_TAGS = shared(
            "which data tags there are",
            Answers.TEXTS,
            (site, none, unused) -> site.resources().logic().dataNames());

    public static final Question<RoutePattern> ROUTE = shared(
            "the route %s",
            Answers.ROUTE, (site, name, unused) -> site.resources().logic().route(name));

    /** The subject is the name of a {@link ChronoUnit}. */
    public static final Question<OffsetDateTime> CLOCK = shared(
            "the time, in %s",
            Answers.DATE,
            (site, unit, unused) -> Now.truncate(
                    site.now().atZone(site.settings().zone()), ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT))));

    /** The subject is a length in milliseconds, and the answer is when the present period of that length began. */
    public static final Question<Long> PERIOD = shared(
            "the present period of %s ms",
            Answers.MILLISECONDS, (site, length, unused) -> {
                long now = site.now().toEpochMilli();
                return now - Math.floorMod(now, Long.parseLong(length));
            });

    public static final Question<Boolean> WIKI = shared(
            "whether the site has undated pages",
            Answers.FLAG,
            (site, none, unused) -> site.catalog().isWiki());
    public static final Question<Page> HOME = shared(
            "which page is the home page",
            Answers.PAGE,
            (site, none, unused) -> site.catalog().home());

    public static final Question<PageId> ID = page("which page %s is", Answers.PAGE_ID, (catalog, page) -> page.id());
    public static final Question<String> URL = page("the URL of %s", Answers.TEXT, (catalog, page) -> page.url());
    public static final Question<String> TITLE = page("the title of %s", Answers.TEXT, (catalog, page) -> page.title());
    public static final Question<Page.Kind> KIND =
            page("the kind of %s", Answers.CONSTANT, (catalog, page) -> page.kind());
    public static final Question<OffsetDateTime> DATE =
            page("the date of %s", Answers.DATE, (catalog, page) -> page.date());
    public static final Question<OffsetDateTime> UPDATED =
            page("when %s was updated", Answers.DATE, (catalog, page) -> page.updated());
    public static final Question<OffsetDateTime> LAST_CHANGED =
            page("when %s was posted or updated", Answers.DATE, (catalog, page) -> page.lastChanged());
    public static final Question<List<Term>> TERMS = page("the tags of %s", Answers.TERMS, Catalog::terms);
    public static final Question<List<String>> INHERITED =
            page("which files %s inherits from", Answers.TEXTS, Catalog::inherited);
    public static final Question<Boolean> HAS_FEED = page("whether %s has a feed", Answers.FLAG, Catalog::hasFeed);
    public static final Question<Boolean> HAS_ENTRIES =
            page("whether %s lists posts", Answers.FLAG, Catalog::hasEntries);
    public static final Question<Page> OLDER =
            page("the post before %s", Answers.PAGE, (catalog, page) -> catalog.postFrom(page, 1));
    public static final Question<Page> NEWER =
            page("the post after %s", Answers.PAGE, (catalog, page) -> catalog.postFrom(page, -1));
    public static final Question<Page> PARENT = page("the folder of %s", Answers.PAGE, Catalog::parent);
    public static final Question<Boolean> CROWDED =
            page("whether the folder of %s is a large one", Answers.FLAG, Listing::isCrowded);
    public static final Question<Integer> TEMPLATE_LINE = page(
            "where %s names its template",
            Answers.COUNT, (catalog, page) -> page.positionOf("template").line());
    public static final Question<Integer> IMAGE_LINE = page(
            "where %s names its image",
            Answers.COUNT, (catalog, page) -> page.positionOf("image").line());
    public static final Question<Page> POST_NAMED = add(
            Input.CATALOG,
            "the post named %s",
            Answers.PAGE,
            (site, slug, unused) -> site.catalog().postNamed(slug));

    public static final Question<String> NOTEBOOK = add(
            Input.CATALOG,
            "the notebook of %s",
            Answers.TEXT,
            (site, key, unused) -> site.catalog().notebookOf(key));

    public static final Question<LinkTarget> WIKILINK = add(
            Input.CATALOG,
            "what [[%2$s]] in %1$s leads to",
            Answers.LINK_TARGET,
            (site, from, typed) -> site.links().byName(from, typed));
    public static final Question<LinkTarget> LINK = add(
            Input.CATALOG,
            "what %2$s in %1$s leads to",
            Answers.LINK_TARGET,
            (site, from, typed) -> site.links().byUrl(from, typed));
    public static final Question<LinkTarget> MENTION = add(
            Input.CATALOG,
            "which file %2$s in %1$s is",
            Answers.LINK_TARGET,
            (site, from, typed) -> site.links().byMention(from, typed));
    public static final Question<Boolean> MAY_HAVE_COMMENTS =
            page("whether %s may have comments", Answers.FLAG, (catalog, page) -> Owners.isPublic(catalog, page));
    public static final Question<Discussion> COMMENTS = add(
            Input.CATALOG,
            "the comments on %s",
            Answers.DISCUSSION,
            (site, key, unused) -> site.comments().on(site.catalog(), key));
    public static final Question<Shown> RECENT_COMMENT = add(
            Input.CATALOG,
            "item %2$s of the newest comments",
            Answers.COMMENT,
            (site, none, index) -> site.comments().recent(site.catalog(), Integer.parseInt(index)));
    public static final Question<List<LinkGraph.Backlink>> BACKLINKS = add(
            Input.LINKS,
            "the links to %s",
            Answers.BACKLINKS,
            (site, key, unused) -> site.graph().get().backlinks(key));
    public static final Question<List<LinkGraph.Wanted>> WANTED = add(
            Input.LINKS,
            "the wanted pages",
            Answers.WANTED,
            (site, none, unused) -> site.graph().get().wanted());

    public static final Question<String> COPIED = add(
            Input.PLAN,
            "which file is published as /%s",
            Answers.TEXT,
            (site, path, unused) -> site.plan().outputs().get(path) instanceof Output.Copy copy ? copy.source() : null);
    public static final Question<Boolean> VACANT = add(
            Input.PLAN,
            "whether /%s is free for a resized image",
            Answers.FLAG,
            (site, path, unused) -> Urls.flaw("/" + path) == null && site.plan().occupant(path) == null);
    public static final Question<Size> IMAGE_SIZE = add(
            Input.SOURCE,
            "the size of the image %s",
            Answers.SIZE,
            (site, path, unused) -> site.resources().images().size(path));
    public static final Question<Resizing> RESIZING = add(
            Input.SOURCE,
            "whether %s can be resized",
            Answers.CONSTANT,
            (site, path, unused) -> site.resources().images().resizing(path));

    public static final Question<StoredSection> SECTION =
            source("the section %2$s of %1$s", Answers.SECTION, Documents::section);
    public static final Question<Set<String>> SECTION_NAMES = source(
            "which sections %s has",
            Answers.TEXTS, (documents, document, unused) -> document.sections().keySet());
    /** The detail is the chunk's index, a space and the name of its section. */
    public static final Question<String> CHUNK_TEXT =
            add(Input.SOURCE, "the source of the chunk %2$s of %1$s", Answers.TEXT, Questions::chunkText);

    public static final Question<Anchors.Place> ANCHOR =
            add(Input.SOURCE, "where #%2$s is in %1$s", Answers.PLACE, (site, path, part) -> {
                Anchors anchors = site.links().anchors(site.documents(), path);
                return anchors == null ? null : anchors.find(part);
            });
    public static final Question<Object> VARIABLE = source(
            "the variable %2$s of %1$s",
            Answers.VARIABLE,
            (documents, document, name) -> documents.variables(document).getOrDefault(name, Missing.VALUE));
    public static final Question<Set<String>> VARIABLE_NAMES = source(
            "which variables %s has",
            Answers.TEXTS,
            (documents, document, unused) -> documents.variables(document).keySet());

    private static final Map<Listing, ListQuestions> LISTS = questionsOfLists();

    /**
     * What can be asked of one kind of list. The subject is the list's owner.
     *
     * @param item takes an index as its detail
     */
    public record ListQuestions(Question<Boolean> empty, Question<Integer> size, Question<Page> item) {}

    private interface DocumentAnswerer<T> {
        @Nullable
        T answer(Documents documents, StoredDocument document, String detail);
    }

    private interface PageAnswerer<T> {
        @Nullable
        T answer(Catalog catalog, Page page);
    }

    private Questions() {}

    public static ListQuestions about(Listing listing) {
        return requireNonNull(LISTS.get(listing));
    }

    static List<Question<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static Map<Listing, ListQuestions> questionsOfLists() {
        Map<Listing, ListQuestions> questions = new EnumMap<>(Listing.class);
        for (Listing listing : Listing.values()) {
            questions.put(listing, questionsOf(listing));
        }
        return questions;
    }

    private static ListQuestions questionsOf(Listing listing) {
        String list = listing.description() + (listing.isSiteWide() ? "" : " of %1$s");
        return new ListQuestions(
                add(
                        Input.CATALOG,
                        "whether there are any of " + list,
                        Answers.FLAG,
                        (site, key, unused) -> list(site, listing, key).isEmpty()),
                add(
                        Input.CATALOG,
                        "the number of " + list,
                        Answers.COUNT,
                        (site, key, unused) -> list(site, listing, key).size()),
                add(Input.CATALOG, "item %2$s of " + list, Answers.PAGE, (site, key, detail) -> {
                    List<Page> pages = list(site, listing, key);
                    int index = Integer.parseInt(detail);
                    return index < pages.size() ? pages.get(index) : null;
                }));
    }

    private static @Nullable String chunkText(Snapshot site, String path, String chunk) {
        int space = chunk.indexOf(' ');
        int index = Integer.parseInt(chunk.substring(0, space));
        StoredDocument document = site.documents().find(path);
        StoredSection stored = document == null ? null : site.documents().section(document, chunk.substring(space + 1));
        List<Chunk> chunks = stored == null ? List.of() : stored.section().chunks();
        return index < chunks.size() ? chunks.get(index).text(() -> site.files().text(path)) : null;
    }

    private static List<Page> list(Snapshot site, Listing listing, String key) {
        Page owner =
                listing.isSiteWide() ? site.catalog().home() : site.catalog().page(key);
        return owner == null ? List.of() : site.catalog().list(listing, owner);
    }

    private static <T> Question<T> setting(String name, Digester<? super T> digester, Function<Settings, T> value) {
        return shared("the setting " + name, digester, (site, none, unused) -> value.apply(site.settings()));
    }

    private static <T> Question<T> shared(
            String description, Digester<? super T> digester, Question.Answerer<T> answerer) {
        return add(Input.SHARED, description, digester, answerer);
    }

    private static <T> Question<T> page(String description, Digester<? super T> digester, PageAnswerer<T> answerer) {
        return add(Input.CATALOG, description, digester, (site, key, unused) -> {
            Page page = site.catalog().page(key);
            return page == null ? null : answerer.answer(site.catalog(), page);
        });
    }

    private static <T> Question<T> source(
            String description, Digester<? super T> digester, DocumentAnswerer<T> answerer) {
        return add(Input.SOURCE, description, digester, (site, path, detail) -> {
            StoredDocument document = site.documents().find(path);
            return document == null ? null : answerer.answer(site.documents(), document, detail);
        });
    }

    private static <T> Question<T> add(
            Input input, String description, Digester<? super T> digester, Question.Answerer<T> answerer) {
        var question = new Question<T>(ALL.size(), input, description, digester, answerer);
        ALL.add(question);
        return question;
    }
}
