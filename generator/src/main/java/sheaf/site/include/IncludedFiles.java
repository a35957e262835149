package sheaf.site.include;

import java.util.List;
import java.util.regex.Pattern;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.parser.WithheldText;
import sheaf.site.Urls;
import sheaf.site.content.Content;
import sheaf.site.content.SiteFiles;
import sheaf.site.content.VisibilityRule;
import sheaf.site.source.PageSources;
import sheaf.store.document.StoredDocument;
import sheaf.text.Casing;

/** Reads the files that one page includes, and refuses those that its readers must not see. */
final class IncludedFiles {
    private static final Pattern SECRETS_NAME =
            Pattern.compile("secrets?(\\.(ini|toml|json|ya?ml|txt|properties))?|.*\\.env");
    private static final Pattern PRIVATE_KEY = Pattern.compile("-----BEGIN [A-Z ]{0,20}PRIVATE KEY");

    private final SiteFiles files;
    private final VisibilityRule rule;
    private final DocumentParser parser;
    private final String notebook;

    IncludedFiles(String page, SiteFiles files, VisibilityRule rule, DocumentParser parser) {
        this.files = files;
        this.rule = rule;
        this.parser = parser;
        notebook = rule.of(page).notebook();
    }

    /** Throws {@link SiteException}, whose message says why, if the file is missing or must not be shown. */
    String text(String path) {
        checkName(path);
        SourceFile file = files.find(path);
        if (file == null) {
            throw refusal(
                    path,
                    "there is no such file",
                    "A path starts at the folder of the file that it is typed in, or with \"/\" at the site's folder.");
        }
        // A symbolic link gives the file at its end, which has a name of its own.
        checkName(file.path());
        String text = file.text();
        if (isHidden(file.path(), text)) {
            throw refusal(
                    path,
                    "it is private, a draft or otherwise held back",
                    "Move the text that is to be shared to a file of its own, outside the content.");
        } else if (PRIVATE_KEY.matcher(text).find()) {
            throw refusal(path, "it holds a private key", "Include a copy without the key.");
        } else if (text.indexOf('\0') >= 0) {
            throw refusal(path, "it is not text", "Link to it, or embed it with ![[...]].");
        }
        return text;
    }

    private static void checkName(String path) {
        String name = Casing.lower(SitePaths.name(path));
        if (name.startsWith(Layout.SETTINGS) || SECRETS_NAME.matcher(name).matches()) {
            throw refusal(
                    path,
                    "a file of this name may hold passwords",
                    "Include a copy that has none, under another name.");
        }
    }

    private boolean isHidden(String path, String text) {
        if (!files.layout().isContent(path)) {
            return SitePaths.isUnder(Casing.lower(path), Urls.DRAFTS) || WithheldText.is(path, text, parser);
        } else if (!Content.isPublishable(files.layout(), path)) {
            return true;
        } else if (PageSources.givesPages(path)) {
            List<StoredDocument> pages = files.documents().from(path);
            return pages.isEmpty()
                    || pages.stream()
                            .anyMatch(page ->
                                    page.isBroken() || !rule.of(page.path()).isPublic());
        }
        String original = WithheldText.pageIn(path);
        return !rule.of(path).isSeenFrom(notebook)
                || (original != null && !rule.of(original).isPublic())
                || WithheldText.is(path, text, parser);
    }

    private static SiteException refusal(String path, String why, String hint) {
        return new SiteException(Position.of(path), why, hint);
    }
}
