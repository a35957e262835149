package sheaf.site.link;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.Lazy;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.catalog.Notebook;
import sheaf.store.document.Documents;
import sheaf.store.document.Reference;
import sheaf.store.document.StoredDocument;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/** Says what a link in a source file leads to. Any thread may use it. */
public final class LinkResolver {
    /** The anchors of one version of a document. */
    private record Indexed(StoredDocument document, Anchors anchors) {}

    private final Catalog catalog;
    private final String root;
    private final Lazy<Map<String, LinkTarget>> files = new Lazy<>(this::indexFiles);
    private final Lazy<Map<String, LinkTarget>> attachmentUrls = new Lazy<>(this::indexAttachmentUrls);
    private final Map<String, Indexed> anchors = new ConcurrentHashMap<>();
    private final Lazy<NameIndex> names = new Lazy<>(this::indexNames);
    private final Lazy<NameIndex> hiddenNames = new Lazy<>(this::indexHiddenNames);

    private final Lazy<Map<String, LinkTarget>> locked = new Lazy<>(this::indexLocked);

    public LinkResolver(Catalog catalog) {
        this.catalog = catalog;
        this.root = catalog.content().root();
    }

    public LinkTarget resolve(String from, Reference reference) {
        return reference.byName() ? byName(from, reference.target()) : byUrl(from, reference.target());
    }

    /** The places in a source file that links can lead to; null if it is no page. */
    @SuppressWarnings("ReferenceEquality") // Each parse makes a new object, while equal ones may differ in their text.
    public @Nullable Anchors anchors(Documents documents, String path) {
        StoredDocument document = documents.find(path);
        if (document == null) {
            return null;
        }
        Indexed known = anchors.get(path);
        if (known == null || known.document != document) {
            known = new Indexed(document, new Anchors(documents.sections(document)));
            anchors.put(path, known);
        }
        return known.anchors;
    }

    /** The target of a wikilink or an embed. */
    public LinkTarget byName(String from, String typed) {
        if (typed.startsWith("#")) {
            return self(from, typed);
        }
        // A file's name may hold a "#", so the longest name that matches wins.
        for (int end = typed.length(); end > 0; end = typed.lastIndexOf('#', end - 1)) {
            String name = typed.substring(0, end);
            LinkTarget found = names.get()
                    .find(
                            name.endsWith("/") ? SitePaths.parent(name) + SitePaths.name(name) : name,
                            catalog.baseFolder(from));
            if (found != null) {
                return found.withSuffix(typed.substring(end));
            }
        }
        return absent(from, typed.substring(0, (typed + "#").indexOf('#')).strip());
    }

    /** The target of a URL that has no scheme or host. */
    public LinkTarget byUrl(String from, String typed) {
        int end = 0;
        while (end < typed.length() && typed.charAt(end) != '#' && typed.charAt(end) != '?') {
            end++;
        }
        LinkTarget named = end == 0 || end == typed.length() ? null : withMarksInName(from, typed, end);
        if (named != null) {
            return named;
        }
        String path = Slugs.composed(Percent.decode(typed.substring(0, end)));
        String suffix = typed.substring(end);
        return path.isEmpty()
                ? self(from, suffix)
                : byPath(from, path.startsWith("@/") ? path.substring(1) : path).withSuffix(suffix);
    }

    /** The file whose name goes on past the "?" or "#" at an offset, as {@code Why?.md} and {@code C#.md} do. */
    private @Nullable LinkTarget withMarksInName(String from, String typed, int mark) {
        int fragment = typed.indexOf('#', mark + 1);
        int end = fragment < 0 ? typed.length() : fragment;
        String path = Slugs.composed(Percent.decode(typed.substring(0, end)));
        String file = SitePaths.resolve(Slugs.composed(catalog.baseFolder(from)), path);
        LinkTarget found = file == null ? null : files.get().get(file);
        return found == null ? null : found.withSuffix(typed.substring(end));
    }

    /** The target of a variable that names a file, in either way. */
    public LinkTarget byMention(String from, String typed) {
        LinkTarget target = byUrl(from, typed);
        return target.kind() == LinkTarget.Kind.ELSEWHERE
                ? requireNonNullElse(names.get().find(typed, catalog.baseFolder(from)), target)
                : target;
    }

    /** A path is tried as a file's, then as a URL, and last as a file's name anywhere, which is what Obsidian writes. */
    private LinkTarget byPath(String from, String path) {
        String file = SitePaths.resolve(Slugs.composed(catalog.baseFolder(from)), path);
        LinkTarget found =
                file == null || file.endsWith("/") ? null : files.get().get(file);
        if (found != null) {
            return found;
        }
        String url = SitePaths.resolve(SitePaths.parent(urlOf(from) + "x").substring(1), path);
        found = url == null ? null : atUrl("/" + url);
        if (found == null && file != null && !path.startsWith("/")) {
            found = besideFile(file);
        }
        boolean page = DocumentParser.isPage(SitePaths.name(path));
        boolean named = page || !SitePaths.extension(path).isEmpty() || !(path.startsWith(".") || path.endsWith("/"));
        if (found == null && named && !path.startsWith("/")) {
            found = names.get().find(path, catalog.baseFolder(from));
        }
        if (found == null && file != null && file.endsWith(".html") && !path.startsWith("/")) {
            found = sourceOf(file);
        }
        if (found != null) {
            return found;
        }
        // Above the site's root a browser would leave a subpath, so the link stops at the root.
        String elsewhere = "/" + (url != null ? url : path.replaceFirst("^(/?\\.\\.)+/?", ""));
        return page ? absent(from, path) : new LinkTarget(LinkTarget.Kind.ELSEWHERE, "", elsewhere, "", List.of());
    }

    private @Nullable LinkTarget atUrl(String url) {
        Page page = catalog.at(Urls.ofFile(url.substring(1)));
        if (page == null && !url.endsWith("/")) {
            page = catalog.at(url + "/");
        }
        return page != null ? target(page) : attachmentUrls.get().get(url);
    }

    /** A page named without its extension, or a folder. */
    private @Nullable LinkTarget besideFile(String file) {
        String bare = SitePaths.parent(file) + SitePaths.name(file);
        LinkTarget page = files.get().get(bare + ".md");
        Page folder = catalog.folderPage(bare.isEmpty() ? "" : bare + "/");
        return page != null || folder == null ? page : target(folder);
    }

    /** The page of which mdBook or Jekyll would have made an HTML file at this path. */
    private @Nullable LinkTarget sourceOf(String html) {
        return besideFile(
                SitePaths.name(html).equals("index.html") ? SitePaths.parent(html) : SitePaths.withoutExtension(html));
    }

    private LinkTarget self(String from, String suffix) {
        Page page = catalog.page(from);
        return page == null
                ? new LinkTarget(LinkTarget.Kind.ELSEWHERE, "", "", suffix, List.of())
                : target(page).withSuffix(suffix);
    }

    private LinkTarget absent(String from, String name) {
        boolean hidden = hiddenNames.get().find(name, catalog.baseFolder(from)) != null;
        return new LinkTarget(hidden ? LinkTarget.Kind.UNPUBLISHED : LinkTarget.Kind.MISSING, name, "", "", List.of());
    }

    private String urlOf(String from) {
        Page page = catalog.page(from);
        LinkTarget known = page != null ? target(page) : locked.get().get(from);
        return known != null ? known.url() : Urls.folder(catalog.baseFolder(from));
    }

    private static LinkTarget target(Page page) {
        return new LinkTarget(LinkTarget.Kind.PAGE, page.key(), page.url(), "", List.of());
    }

    private LinkTarget attachment(String path) {
        return new LinkTarget(
                LinkTarget.Kind.ATTACHMENT, path, Urls.attachment(path.substring(root.length())), "", List.of());
    }

    private Map<String, LinkTarget> indexLocked() {
        Map<String, LinkTarget> index = new TreeMap<>();
        for (Notebook notebook : catalog.notebooks()) {
            for (Page page : notebook.sourcePages()) {
                index.put(page.key(), new LinkTarget(LinkTarget.Kind.LOCKED, page.key(), page.url(), "", List.of()));
            }
        }
        return index;
    }

    private Map<String, LinkTarget> indexFiles() {
        Map<String, LinkTarget> index = new HashMap<>();
        locked.get().forEach((path, target) -> index.put(Slugs.composed(path.substring(root.length())), target));
        for (Page page : catalog.sourcePages()) {
            index.put(Slugs.composed(page.key().substring(root.length())), target(page));
        }
        for (String path : catalog.content().attachments()) {
            index.put(Slugs.composed(path.substring(root.length())), attachment(path));
        }
        return index;
    }

    private Map<String, LinkTarget> indexAttachmentUrls() {
        Map<String, LinkTarget> index = new HashMap<>();
        for (String path : catalog.content().attachments()) {
            LinkTarget target = attachment(path);
            index.put(target.url(), target);
        }
        return index;
    }

    private NameIndex indexNames() {
        var index = new NameIndex();
        for (Page page : catalog.sourcePages()) {
            addNames(index, page.key(), requireNonNull(page.header()), target(page));
        }
        // A link by a private page's title or alias would tell everyone that the guess was right.
        for (Notebook notebook : catalog.notebooks()) {
            for (Page page : notebook.sourcePages()) {
                addPaths(
                        index,
                        page.key(),
                        notebook.catalog(),
                        requireNonNull(locked.get().get(page.key())));
            }
        }
        for (String path : catalog.content().attachments()) {
            index.addPath(path.substring(root.length()), path.substring(root.length()), attachment(path));
        }
        return index;
    }

    private NameIndex indexHiddenNames() {
        var index = new NameIndex();
        for (StoredDocument document : catalog.content().hidden()) {
            var target = new LinkTarget(LinkTarget.Kind.UNPUBLISHED, document.path(), "", "", List.of());
            if (!locked.get().containsKey(document.path())) {
                addNames(index, document.path(), document.header(), target);
            }
        }
        return index;
    }

    private void addPaths(NameIndex index, String source, Catalog holder, LinkTarget target) {
        String path = source.substring(root.length());
        String folder = SitePaths.parent(path);
        index.addPath(path, path, target);
        index.addPath(SitePaths.withoutExtension(path), path, target);
        Page folderPage = folder.isEmpty() ? null : holder.folderPage(folder);
        if (folderPage != null && folderPage.key().equals(source)) {
            index.addPath(folder.substring(0, folder.length() - 1), path, target);
        }
    }

    private void addNames(NameIndex index, String source, Header header, LinkTarget target) {
        addPaths(index, source, catalog, target);
        String path = source.substring(root.length());
        for (String alias : header.aliases()) {
            index.add(NameIndex.Tier.ALIAS, alias, path, target);
        }
        if (!header.title().isEmpty()) {
            index.add(NameIndex.Tier.TITLE, header.title(), path, target);
        }
    }
}
