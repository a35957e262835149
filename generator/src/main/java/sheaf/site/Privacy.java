package sheaf.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import sheaf.files.SitePaths;
import sheaf.markup.Header;
import sheaf.store.StoredDocument;

/** Divides the content between the public site and its notebooks. Where it cannot tell, a file goes to none of them. */
final class Privacy {
    private final Content whole;
    private final Map<String, String> byPage = new HashMap<>();
    private final Map<String, String> byFolder = new HashMap<>();
    private boolean doubtful;

    /**
     * Finds what each page and folder belongs to.
     *
     * @param marked the documents that name a notebook, drafts and broken ones too
     * @param unread the pages that could not be read at all
     */
    Privacy(Content whole, List<StoredDocument> marked, List<String> unread) {
        this.whole = whole;
        Set<String> indexed = new HashSet<>();
        for (StoredDocument document : whole.published()) {
            if (Role.of(document.path()) == Role.INDEX) {
                indexed.add(SitePaths.parent(document.path()));
            }
        }
        for (StoredDocument document : marked) {
            mark(document.path(), document.header().notebook(), indexed);
            doubtful |= document.isBroken();
        }
        for (String path : unread) {
            mark(path, Header.UNKNOWN_NOTEBOOK, indexed);
            doubtful = true;
        }
        for (StoredDocument document : whole.hidden()) {
            doubtful |= notebookOf(document.path()).equals(Header.UNKNOWN_NOTEBOOK);
        }
    }

    /** What everyone may see, with what each notebook's readers see besides. */
    Content divide() {
        SortedMap<String, Content> notebooks = new TreeMap<>();
        for (StoredDocument document : whole.published()) {
            String name = notebookOf(document.path());
            if (!name.isEmpty() && !name.equals(Header.UNKNOWN_NOTEBOOK)) {
                notebooks.computeIfAbsent(name, unused -> seenFrom(name, Map.of()));
            }
        }
        return seenFrom("", notebooks);
    }

    private void mark(String path, String name, Set<String> indexed) {
        byPage.put(path, name);
        String folder = SitePaths.parent(path);
        Role role = Role.of(path);
        if (role == Role.ORDINARY) {
            // A page that is named like a folder beside it stands for that folder.
            byFolder.putIfAbsent(SitePaths.withoutExtension(path) + "/", name);
        } else if (role != Role.README || !indexed.contains(folder)) {
            byFolder.put(folder, name);
        }
    }

    /** Empty for a public file. The nearest mark counts. */
    private String notebookOf(String path) {
        String name = byPage.get(path);
        for (String folder = path; name == null && !folder.isEmpty(); ) {
            folder = SitePaths.parent(folder);
            name = byFolder.get(folder);
        }
        return name == null ? "" : name;
    }

    private Content seenFrom(String notebook, Map<String, Content> notebooks) {
        Predicate<String> visible = path -> {
            String owner = notebookOf(path);
            return owner.isEmpty() || owner.equals(notebook);
        };
        List<StoredDocument> published = new ArrayList<>();
        List<StoredDocument> hidden = new ArrayList<>(whole.hidden());
        for (StoredDocument document : whole.published()) {
            (visible.test(document.path()) ? published : hidden).add(document);
        }
        hidden.sort(Comparator.comparing(StoredDocument::path));
        return new Content(
                whole.root(),
                published,
                hidden,
                whole.future(),
                whole.attachments().stream().filter(visible).toList(),
                whole.drafts(),
                notebooks,
                doubtful,
                whole.digest());
    }
}
