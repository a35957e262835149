package sheaf.serve.edit;

import static java.util.Objects.requireNonNullElse;

import sheaf.files.SitePaths;
import sheaf.markup.DocumentParser;
import sheaf.site.fact.Author;

/** Leads from a link to no page to the screen where that page is written. */
final class Creation implements Author {
    /** A plain name or a relative path starts beside the page that links to it, and any other path at the top. */
    @Override
    public String creationUrl(String folder, String name) {
        boolean file = DocumentParser.isPage(SitePaths.name(name));
        boolean beside = file || name.startsWith(".") || !name.contains("/");
        String path = requireNonNullElse(SitePaths.resolve(beside ? folder : "", name), SitePaths.name(name));
        return Screen.url("edit", file ? path : path + (path.endsWith("/") ? "index.md" : ".md"));
    }
}
