package sheaf.serve.edit.move;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import sheaf.markup.parser.DocumentParser;
import sheaf.pipeline.SiteSandbox;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.FileSnapshot;
import sheaf.serve.edit.content.Results;
import sheaf.site.Urls;
import sheaf.store.document.Documents;
import sheaf.store.history.History;

/** Deals with what dates from before a page was moved: its old path, and a text that was written for that path. */
public record MovedPages(EditedSite site, ContentFolder folder, History history) {
    /** As {@link ContentFile#expect}, but the conflict says where the page is if the editor has moved it. */
    public @Nullable FileSnapshot expect(ContentFile file, @Nullable String version) {
        return expect(file, version, null);
    }

    /** The same for a save. The conflict also gives the caller's text as the move would have left it. */
    public @Nullable FileSnapshot expect(ContentFile file, @Nullable String version, @Nullable String text) {
        String path = version == null || file.find() != null ? null : history.lastAt(file.path());
        ContentFile moved = path == null ? null : folder.findPage(path);
        FileSnapshot there = moved == null ? null : moved.find();
        if (moved == null || there == null) {
            return file.expect(version);
        }
        var place = Results.of(
                "path", moved.path(),
                "source", there.text(),
                "version", there.version(),
                "adapted", text == null ? null : adapt(text, file.path(), moved, there.text()));
        throw EditorErrors.CONFLICT.error(
                file.path() + " has been moved to " + moved.path() + ".",
                Results.of("source", null, "version", null, "moved", place));
    }

    /**
     * Gives a text what the page's moves would have: its date, links that lead where they did, and its redirects.
     * Whatever cannot be changed safely stays as it is.
     *
     * @param oldPath where the page was when the text was written, from the content's root
     * @param latest the page's latest text, which has the redirects
     */
    public String adapt(String text, String oldPath, ContentFile page, String latest) {
        return site.withSandbox(sandbox -> {
            DocumentParser parser = sandbox.parser();
            String from = sandbox.site().catalog().content().root() + oldPath;
            String to = page.source();
            String adapted = requireNonNullElse(MovedText.withDateKept(parser, from, to, text), text);
            Move move = suppose(sandbox, from, to, adapted);
            adapted = new LinkRewriter(parser, from, MovedText.withAttachmentsRenamed(move, from, adapted))
                    .rewrite(link -> new Respelling(move, from, link).find())
                    .text();
            for (String typed : parser.parse(to, latest).header().redirects()) {
                String url = Urls.typed(typed);
                adapted = url == null ? adapted : requireNonNullElse(Redirects.add(parser, to, adapted, url), adapted);
            }
            String own = move.urlAfter(from);
            return own == null ? adapted : requireNonNullElse(Redirects.remove(parser, to, adapted, own), adapted);
        });
    }

    private static Move suppose(SiteSandbox sandbox, String from, String to, String text) {
        Documents now = sandbox.site().documents();
        return new Move(
                sandbox,
                from,
                to,
                now.without(to).with(from, sandbox.parser().parse(from, text)),
                now.with(to, sandbox.parser().parse(to, text)));
    }
}
