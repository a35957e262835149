package sheaf.serve.edit.screen;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.markup.parser.DocumentParser;
import sheaf.render.fact.Author;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.text.Percent;

/** Points a link whose page does not exist at the screen that creates the page. */
public record CreationLinks(ContentFolder content) implements Author {
    /**
     * A plain name or a relative path starts beside the page that links to it, and any other path at the top. A file
     * named .NET.md would be hidden, so it becomes dot-NET.md, and the link finds it by its title.
     */
    @Override
    public @Nullable String creationUrl(String folder, String name) {
        boolean file = DocumentParser.isPage(SitePaths.name(name));
        boolean beside = file || name.startsWith(".") || !name.contains("/");
        String place = requireNonNullElse(SitePaths.resolve(beside ? folder : "", name), SitePaths.name(name));
        String wanted = file ? place : place + (place.endsWith("/") ? "index.md" : ".md");
        String path = wanted.replaceAll("(^|/)\\.", "$1dot-").replace('\\', '-');
        if (content.findPage(path) == null) {
            return null;
        }
        return Screen.url("edit", path) + (path.equals(wanted) ? "" : "&title=" + Percent.encode(name));
    }
}
