package sheaf.site.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import sheaf.files.SitePaths;
import sheaf.site.Content;
import sheaf.site.link.LinkGraph;
import sheaf.store.StoredDocument;

/** Picks the attachments to publish. */
final class Attachments {
    private Attachments() {}

    /** Whether the choice depends on links at all. */
    static boolean dependOnLinks(Content content) {
        return !content.attachments().isEmpty()
                && (content.root().isEmpty() || !content.hidden().isEmpty() || content.doubtful());
    }

    /**
     * Those that a published page uses, and under {@code content/} also the rest, unless they belong to a hidden page: by
     * being used in one, or by lying in a folder that holds no other pages.
     */
    static List<String> published(Content content, Supplier<LinkGraph> graph) {
        Set<String> hiddenFolders = new HashSet<>();
        for (StoredDocument document : content.hidden()) {
            hiddenFolders.add(SitePaths.parent(document.path()));
        }
        hiddenFolders.remove(content.root());
        for (int i = 0; i < content.published().size() && !hiddenFolders.isEmpty(); i++) {
            hiddenFolders.removeAll(foldersAbove(content.published().get(i).path()));
        }
        boolean byLinks = dependOnLinks(content);
        List<String> published = new ArrayList<>();
        for (String path : content.attachments()) {
            boolean free = !content.root().isEmpty()
                    && !content.doubtful()
                    && !content.isInDrafts(path)
                    && Collections.disjoint(hiddenFolders, foldersAbove(path))
                    && !(byLinks && graph.get().isUsedByHidden(path));
            if (free || (byLinks && graph.get().isUsedByPublished(path))) {
                published.add(path);
            }
        }
        return published;
    }

    private static List<String> foldersAbove(String path) {
        List<String> folders = new ArrayList<>();
        for (String folder = SitePaths.parent(path); !folder.isEmpty(); folder = SitePaths.parent(folder)) {
            folders.add(folder);
        }
        return folders;
    }
}
