package sheaf.scan;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.data.Ini;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.remote.Address;
import sheaf.remote.Passwords;

/**
 * The section {@code [mounts]} of a site's own {@code site.ini}.
 *
 * @param all the deepest first, which is the order in which they hide each other's files
 * @param problems an error for each line that is left out
 */
public record Mounts(List<Mount> all, List<Diagnostic> problems) {
    public static final String SECTION = "mounts";

    /** A {@code site.ini} that cannot be read gives no mounts. Reading the settings reports that. */
    public static Mounts read(Path root) {
        List<Mount> mounts = new ArrayList<>();
        List<Diagnostic> problems = new ArrayList<>();
        for (Ini.Entry entry : entries(root)) {
            try {
                Address address = Address.parse(entry.value(), root, entry.position());
                mounts.add(new Mount(folder(entry), address, Passwords.hidden(entry.value()), entry.position()));
            } catch (SiteException e) {
                problems.add(e.diagnostic());
            }
        }
        if (mounts.size() > 1) {
            mounts.sort(Comparator.comparing(mount -> -mount.folder().length()));
        }
        return new Mounts(List.copyOf(mounts), List.copyOf(problems));
    }

    /** A site's layout, as far as it can be told without opening a mount. */
    public static Layout layout(Path root) {
        return Layout.of(root, read(root).all().stream().anyMatch(Mount::isAllContent));
    }

    /** A mount that an address is, lies in or holds; null if there is none. */
    public @Nullable Mount overlapping(Address address) {
        for (Mount mount : all) {
            try {
                if (mount.address().overlaps(address)) {
                    return mount;
                }
            } catch (IOException ignored) {
                // A place that cannot be reached is reported by whoever opens it.
            }
        }
        return null;
    }

    /**
     * The folders outside the site in which a change to a mount would show. The one above a mount is among them, since
     * that is where it appears, goes or is replaced.
     */
    List<Path> rootsOutside(Path root) {
        Set<Path> roots = new LinkedHashSet<>();
        for (Mount mount : all) {
            for (Path place : mount.places()) {
                if (!place.startsWith(root)) {
                    Path above = place.getParent();
                    while (above != null && !Files.isDirectory(above)) {
                        above = above.getParent();
                    }
                    roots.add(requireNonNullElse(above, place));
                    if (Files.isDirectory(place, NOFOLLOW_LINKS)) {
                        roots.add(place);
                    }
                }
            }
        }
        return List.copyOf(roots);
    }

    private static List<Ini.Entry> entries(Path root) {
        try {
            SourceFile file = Layout.settings(root);
            return file == null ? List.of() : Ini.read(file.path(), file.text()).entries(SECTION);
        } catch (IOException | SiteException e) {
            return List.of();
        }
    }

    private static String folder(Ini.Entry entry) {
        String folder = SitePaths.resolve("", entry.typedKey().replace('\\', '/') + "/");
        if (folder == null) {
            throw new SiteException(
                    entry.position(),
                    "this path leads out of the site",
                    "Put the place in the site before the equals sign, and where the files are after it.");
        }
        return folder;
    }
}
