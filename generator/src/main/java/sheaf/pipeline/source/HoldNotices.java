package sheaf.pipeline.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.files.SitePaths;
import sheaf.markup.Hold;
import sheaf.site.content.Content;
import sheaf.site.content.VisibilityRule;
import sheaf.store.FileKind;
import sheaf.store.document.StoredDocument;

/** Notices about files that are held back where an author may not expect it. Plain drafts get none; they are only counted. */
public final class HoldNotices {
    private HoldNotices() {}

    public static List<Diagnostic> of(SitePlan sitePlan) {
        List<Diagnostic> notices = new ArrayList<>(sitePlan.plan().attachments().notices());
        Map<Hold, List<StoredDocument>> held = sitePlan.content().heldBack();
        for (StoredDocument page : held.getOrDefault(Hold.DATE, List.of())) {
            notices.add(Diagnostic.notice(
                    Position.of(page.path()),
                    "this post is held back, since its date, " + page.header().date() + ", is in the future",
                    "Build again once that time has come, or see it now with --drafts."));
        }
        for (StoredDocument page : held.getOrDefault(Hold.UNCLEAR, List.of())) {
            if (page.header().holds().lasting() == Hold.UNCLEAR) {
                page.diagnostics().forEach(each -> notices.add(each.withKind(Diagnostic.Kind.NOTICE)));
            }
        }
        addOpenBundles(sitePlan.content(), held, notices);
        for (String path : sitePlan.files().paths()) {
            if (sitePlan.files().kind(path) == FileKind.WITHHELD) {
                notices.add(Diagnostic.notice(
                        Position.of(path),
                        "this file is not copied, since its front matter makes it private or a draft",
                        "Delete it if it is a backup. To publish it, take that variable out."));
            }
        }
        return notices;
    }

    /** For Hugo, the pages beside an index are parts of it. For Sheaf they are pages of their own. */
    private static void addOpenBundles(
            Content content, Map<Hold, List<StoredDocument>> held, List<Diagnostic> notices) {
        Map<String, String> indexes = new HashMap<>();
        for (StoredDocument page : held.getOrDefault(Hold.DRAFT, List.of())) {
            if (VisibilityRule.isBundle(page.path())) {
                indexes.put(SitePaths.parent(page.path()), page.path());
            }
        }
        for (int i = 0; i < content.published().size() && !indexes.isEmpty(); i++) {
            String page = content.published().get(i).path();
            String index = indexes.remove(SitePaths.parent(page));
            if (index != null) {
                notices.add(Diagnostic.notice(
                        Position.of(index),
                        "this index is a draft, but the pages beside it are published, such as " + page,
                        "To hold back the whole folder, name this file _index."));
            }
        }
    }
}
