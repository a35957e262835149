package sheaf.cli.starter;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.scan.Mounts;
import sheaf.site.Urls;
import sheaf.site.settings.SettingsReader;
import sheaf.text.Json;

/** Makes a dated draft. */
public final class NewPost {
    private static final String USUAL_FOLDER = "blog";
    private static final int LONGEST_NAME = 60;

    private NewPost() {}

    /**
     * Gives the new file's path in the site.
     *
     * @param folder under the content's root; null for {@code blog} if there is one, and else the root
     */
    public static String create(Path site, String title, @Nullable String folder, String extension, Instant now) {
        Path root = RealPaths.site(site);
        Layout layout = Mounts.layout(root);
        String usual = Files.isDirectory(root.resolve(layout.content() + USUAL_FOLDER)) ? USUAL_FOLDER : "";
        String typed = requireNonNullElse(folder, usual).replace('\\', '/') + "/";
        String inside = SitePaths.resolve(
                "",
                typed.startsWith(layout.content())
                        ? typed.substring(layout.content().length())
                        : typed);
        String path = layout.content() + inside + name(title) + "." + extension;
        try {
            Path file = RealPaths.of(root.resolve(path));
            if (inside == null || !file.startsWith(root) || !layout.admits(path) || !layout.isContent(path)) {
                throw new SiteException(
                        Position.of(typed),
                        "a page cannot go into this folder",
                        "Name one inside the content, such as --in blog.");
            }
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                throw new SiteException(
                        Position.of(path), "this file is there already", "Edit it, or choose another title or folder.");
            }
            Files.createDirectories(requireNonNull(file.getParent()));
            // A JSON string is a YAML string too, whatever the title holds.
            String text = "---\ntitle: " + Json.write(title) + "\ndate: " + LocalDate.ofInstant(now, zone(root))
                    + "\ndraft: true\n---\n\n";
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            return path;
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotWrite(root, root, e));
        }
    }

    private static String name(String title) {
        String slug = Urls.slug(title);
        boolean fits = slug.codePointCount(0, slug.length()) <= LONGEST_NAME;
        return fits ? slug : Urls.slug(slug.substring(0, slug.offsetByCodePoints(0, LONGEST_NAME)));
    }

    private static ZoneId zone(Path root) throws IOException {
        return SettingsReader.read(Layout.settings(root), new ArrayList<>()).zone();
    }
}
