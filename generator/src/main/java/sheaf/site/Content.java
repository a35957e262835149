package sheaf.site;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.markup.DocumentParser;
import sheaf.markup.Header;
import sheaf.store.Documents;
import sheaf.store.StoredDocument;
import sheaf.text.Digest;

/**
 * The content files, sorted into what is published and what is not.
 *
 * @param root the content's folder among the sources
 * @param published in order of path, as the other lists are
 * @param hidden drafts, future posts and the private pages that cannot be seen from here
 * @param future the posts among those that only their date holds back
 * @param notebooks by name, the content as each one's pages see it
 * @param doubtful whether a page that may be private could not be parsed, so that any attachment may be its own
 * @param digest changes whenever a catalog made from this could
 */
public record Content(
        String root,
        List<StoredDocument> published,
        List<StoredDocument> hidden,
        List<StoredDocument> future,
        List<String> attachments,
        boolean drafts,
        Map<String, Content> notebooks,
        boolean doubtful,
        long digest) {

    /**
     * Sorts the files. One that could not be parsed is in no list, since it may have been meant as a draft.
     *
     * @param drafts whether drafts and future posts are published
     */
    public static Content of(
            Layout layout, Collection<String> paths, Documents documents, boolean drafts, Instant now) {
        List<StoredDocument> published = new ArrayList<>();
        List<StoredDocument> hidden = new ArrayList<>();
        List<StoredDocument> future = new ArrayList<>();
        List<String> attachments = new ArrayList<>();
        List<StoredDocument> marked = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        long digest = Digest.mix(drafts ? 1 : 0, layout.content());
        for (String path : paths) {
            StoredDocument document = documents.find(path);
            if (document != null && !document.header().notebook().isEmpty()) {
                marked.add(document);
                digest = Digest.mix(digest, document.headerDigest());
            }
            if (document == null) {
                if (isPublishable(layout, path)) {
                    (DocumentParser.isPage(SitePaths.name(path)) ? unread : attachments).add(path);
                    digest = Digest.mix(digest, path);
                }
            } else if (!document.isBroken()) {
                OffsetDateTime date = document.header().date();
                boolean draft = !drafts && isDraft(path, document.header());
                boolean early = !drafts && !draft && date != null && date.toEpochSecond() > now.getEpochSecond();
                (draft || early ? hidden : published).add(document);
                if (early) {
                    future.add(document);
                }
                digest = Digest.mix(digest, document.headerDigest() + (early ? 1 : 0));
            }
        }
        var whole =
                new Content(layout.content(), published, hidden, future, attachments, drafts, Map.of(), false, digest);
        return marked.isEmpty() && unread.isEmpty() ? whole : new Privacy(whole, marked, unread).divide();
    }

    /** Whether a page is a draft, even if drafts are being published. */
    public static boolean isDraft(String path, Header header) {
        return header.draft() || isUnder(path, Urls.DRAFTS);
    }

    /** Whether a source file is a page or an attachment. */
    public static boolean isPublishable(Layout layout, String path) {
        return layout.isContent(path) && !isUnder(path, "_comments");
    }

    /** Changes whenever the links of any document do. */
    public long linksDigest() {
        long links = 0;
        for (List<StoredDocument> documents : List.of(published, hidden)) {
            for (StoredDocument document : documents) {
                links = Digest.mix(links, document.linksDigest());
            }
        }
        return links;
    }

    /** A source's path from the content's root. */
    public String relative(String path) {
        return path.substring(root.length());
    }

    /** Whether a file is held back for lying under a folder of drafts. */
    public boolean isInDrafts(String path) {
        return !drafts && isUnder(path, Urls.DRAFTS);
    }

    /** Whether any folder above a file has this name. */
    private static boolean isUnder(String path, String folder) {
        for (int at = path.indexOf(folder); at >= 0; at = path.indexOf(folder, at + 1)) {
            if ((at == 0 || path.charAt(at - 1) == '/') && path.startsWith("/", at + folder.length())) {
                return true;
            }
        }
        return false;
    }
}
