package sheaf.site.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.markup.parser.WithheldText;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.content.SiteFiles;
import sheaf.site.content.Visibility;
import sheaf.site.content.VisibilityRule;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.NamedFiles;
import sheaf.store.FileKind;
import sheaf.store.document.StoredDocument;
import sheaf.text.Digest;

/**
 * Picks the attachments to publish, from what the {@link VisibilityRule} says of their places and of the pages that use
 * them. One that a public page uses is published. Under {@code content/} so is any other, unless it may belong to a hidden
 * page, or the editor added it.
 */
public final class Attachments {
    private static final String ASSETS = ".assets/";

    private final Content content;
    private final SiteFiles files;
    private final Supplier<LinkGraph> graph;

    /** The pages that are not public, or may not be. */
    private final List<String> hidden = new ArrayList<>();

    /** The folders that hold hidden pages and no others, or whose index is held back. */
    private final Set<String> hiddenFolders = new HashSet<>();

    private final Set<String> publicFolders = new HashSet<>();

    /** By attachment, the hidden pages that name it, or that it is named after. */
    private final Map<String, SortedSet<String>> namedBy = new HashMap<>();

    private final SortedSet<String> doubts;
    private boolean anyUnreadable;
    private final Set<String> published = new LinkedHashSet<>();
    private final List<Diagnostic> notices = new ArrayList<>();

    /** The content and the graph are the public ones. */
    public Attachments(Content content, SiteFiles files, Supplier<LinkGraph> graph) {
        this.content = content;
        this.files = files;
        this.graph = graph;
        doubts = new TreeSet<>(content.rule().doubts());
        content.hidden().forEach(page -> hidden.add(page.path()));
        hidden.addAll(content.rule().faulty());
        if (!hidden.isEmpty()) {
            findFolders();
            findNames();
        }
        for (String path : content.attachments()) {
            if ((doubts.isEmpty() && isFree(path)) || graph.get().isUsedByPublished(path)) {
                published.add(path);
            }
        }
        if (!files.layout().isBare()) {
            explain();
        }
    }

    /** Changes whenever the choice could while the catalog stays the same. */
    public static long digest(Content content, SiteFiles files) {
        List<String> all = all(content);
        boolean byLinks = files.layout().isBare()
                || !content.hidden().isEmpty()
                || !content.rule().faulty().isEmpty()
                || all.stream()
                        .anyMatch(path -> files.kind(path) == FileKind.EDITOR_IMAGE
                                || !content.rule().of(path).isPublic());
        if (all.isEmpty() || !byLinks) {
            return 0;
        }
        long digest = content.linksDigest();
        for (StoredDocument page : content.hidden()) {
            digest = Digest.mix(digest, page.source());
        }
        for (String path : content.rule().faulty()) {
            StoredDocument page = files.documents().find(path);
            digest = Digest.mix(digest, page == null ? 0 : page.source());
        }
        return digest;
    }

    /** In order of path. */
    public Set<String> published() {
        return Collections.unmodifiableSet(published);
    }

    /** Those that a notebook's pages use and that are not public, given the links as those pages see them. */
    public List<String> encrypted(Notebook notebook, Supplier<LinkGraph> links) {
        List<String> encrypted = new ArrayList<>(notebook.catalog().content().attachments());
        encrypted.removeIf(path ->
                published.contains(path) || !(links.get().isUsedByPublished(path) || isNamedIn(notebook, path)));
        return encrypted;
    }

    /** Whether an attachment is kept back because it belongs to a hidden page or may, and not just for want of a link. */
    boolean isWithheld(String path) {
        return !published.contains(path) && (anyUnreadable || belongsToHiddenPage(path));
    }

    /** Whether a hidden page other than this one names an attachment. */
    boolean isUsedByOtherHiddenPage(String path, String page) {
        return namedBy.getOrDefault(path, Collections.emptySortedSet()).stream().anyMatch(other -> !other.equals(page));
    }

    /** Whether a file, which may also be a static one, holds a private page or a draft. */
    boolean isNeverCopied(String path) {
        return files.kind(path) == FileKind.WITHHELD;
    }

    /** Says why files are left out that an author may expect. */
    public List<Diagnostic> notices() {
        return notices;
    }

    /** Whether an attachment is published with no link to it, as long as every page can be parsed. */
    boolean isFree(String path) {
        return !files.layout().isBare() && files.kind(path) == FileKind.ORDINARY && !belongsToHiddenPage(path);
    }

    boolean belongsToHiddenPage(String path) {
        return !content.rule().of(path).isPublic()
                || (!hidden.isEmpty() && (isEvidentlyHidden(path) || namedBy.containsKey(path)));
    }

    private boolean isEvidentlyHidden(String path) {
        for (String folder : foldersAbove(path)) {
            if (hiddenFolders.contains(folder)
                    || (!publicFolders.contains(folder) && content.rule().isNamedAfterHiddenPage(folder))) {
                return true;
            }
        }
        String original = WithheldText.pageIn(path);
        return (original != null && !content.rule().of(original).isPublic())
                || graph.get().isUsedByHidden(path);
    }

    private boolean isNamedIn(Notebook notebook, String path) {
        return namedBy.getOrDefault(path, Collections.emptySortedSet()).stream()
                .anyMatch(page -> content.rule().of(page).equals(new Visibility(null, notebook.name())));
    }

    private void findFolders() {
        content.published().forEach(page -> publicFolders.addAll(foldersAbove(page.path())));
        hidden.forEach(page -> hiddenFolders.add(SitePaths.parent(page)));
        hiddenFolders.removeAll(publicFolders);
        for (String page : hidden) {
            if (VisibilityRule.isBundle(page) && content.rule().of(page).hold() != null) {
                hiddenFolders.add(SitePaths.parent(page));
            }
        }
    }

    private void findNames() {
        List<String> all = all(content);
        if (all.isEmpty()) {
            return;
        }
        findNamesakes(all);
        var names = new NamedFiles(content.root(), all);
        for (String page : hidden) {
            try {
                for (String path : names.in(page, files.text(page))) {
                    namedBy.computeIfAbsent(path, unused -> new TreeSet<>()).add(page);
                }
            } catch (SiteException unreadable) {
                anyUnreadable = true;
                doubts.add(page);
            }
        }
    }

    /** Beside {@code Bank.md}, an export may be {@code Bank.pdf}, and an editor keeps images in {@code Bank.assets/}. */
    private void findNamesakes(List<String> all) {
        Map<String, String> byStem = new HashMap<>();
        hidden.forEach(page -> byStem.putIfAbsent(SitePaths.withoutExtension(page), page));
        for (String path : all) {
            String folder = SitePaths.parent(path);
            String page = byStem.get(SitePaths.withoutExtension(path));
            if (page == null && folder.endsWith(ASSETS)) {
                page = byStem.get(folder.substring(0, folder.length() - ASSETS.length()));
            }
            if (page != null) {
                namedBy.computeIfAbsent(path, unused -> new TreeSet<>()).add(page);
            }
        }
    }

    private void explain() {
        int inDoubt = 0;
        for (String path : content.attachments()) {
            if (published.contains(path)) {
                continue;
            }
            if (!belongsToHiddenPage(path)) {
                inDoubt += files.kind(path) == FileKind.EDITOR_IMAGE ? 0 : 1;
            } else if (content.rule().of(path).isPublic()
                    && !isEvidentlyHidden(path)
                    && Collections.disjoint(
                            requireNonNull(namedBy.get(path)), content.rule().faulty())) {
                notices.add(Diagnostic.notice(
                        Position.of(path),
                        "this file is not made public, since it seems to belong to "
                                + requireNonNull(namedBy.get(path)).first() + ", which is private or held back",
                        "If it is meant for everyone, link to it from a public page, or move it to static/."));
            }
        }
        if (inDoubt > 0) {
            notices.add(Diagnostic.notice(
                    Position.of(doubts.first()),
                    "this page may be private or a draft and cannot be read, so the files that no public page uses are held back: "
                            + inDoubt + " in all",
                    "Mend the page, and they are published again."));
        }
    }

    /** Those in private folders too. */
    private static List<String> all(Content content) {
        Set<String> all = new LinkedHashSet<>(content.attachments());
        content.notebooks().values().forEach(notebook -> all.addAll(notebook.attachments()));
        return List.copyOf(all);
    }

    /** The content's root is not among them. */
    private List<String> foldersAbove(String path) {
        List<String> folders = new ArrayList<>();
        for (String folder = SitePaths.parent(path);
                folder.length() > content.root().length();
                folder = SitePaths.parent(folder)) {
            folders.add(folder);
        }
        return folders;
    }
}
