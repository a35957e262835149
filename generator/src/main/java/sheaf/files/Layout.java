package sheaf.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a site's files are sources, and which of those are content.
 *
 * @param content {@code content/}, or empty for a folder of notes that is itself the content
 */
public record Layout(String content) {
    public static final String SETTINGS = "site.ini";

    /** Where Sheaf keeps what it can make again. */
    public static final String WORK = ".sheaf";

    public static final String DEFAULT_OUTPUT = "public";

    /** Lists the files that Sheaf owns in an output folder, and so marks the folder as one. */
    public static final String MANIFEST = ".sheaf-files";

    /** Lists the files that Sheaf has sent to a folder that it publishes to, and so marks the folder as one. */
    public static final String RECORD = ".sheaf-sent";

    /** Where the files of the theme inside the program appear among the sources. */
    public static final String BUILT_IN_THEME = "[default]/";

    public static final String CONTENT = "content";
    public static final String THEMES = "themes/";

    private static final List<String> FOLDERS =
            List.of("templates", "static", "data", "logic", "themes", "translations");
    private static final Set<String> CLUTTER = Set.of(
            ".git",
            ".hg",
            ".svn",
            ".DS_Store",
            ".gitkeep",
            ".gitignore",
            "Thumbs.db",
            "desktop.ini",
            "4913",
            MANIFEST,
            RECORD);
    private static final List<String> LEFTOVER_ENDS = List.of(
            "~",
            ".swp",
            ".swo",
            ".swx",
            ".tmp",
            ".bak",
            ".orig",
            ".kate-swp",
            ".crswap",
            "___jb_tmp___",
            "___jb_old___");

    public static Layout of(Path root, boolean contentIsMounted) {
        return new Layout(contentIsMounted || Files.isDirectory(root.resolve(CONTENT)) ? CONTENT + "/" : "");
    }

    /** The root of the site whose sources include this absolute folder, or the folder itself if there is no such site. */
    public static Path siteAround(Path folder) {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Files.isRegularFile(above.resolve(SETTINGS))) {
                return isSourceName(above.relativize(folder).getName(0).toString()) ? above : folder;
            }
        }
        return folder;
    }

    /** A site's own settings, without a scan; null if it has none. */
    public static @Nullable SourceFile settings(Path root) throws IOException {
        Path file = root.resolve(SETTINGS);
        return Files.isRegularFile(file) && file.toRealPath().startsWith(root)
                ? new SourceFile(SETTINGS, file, Files.size(file), SourceFile.DOUBTFUL)
                : null;
    }

    public boolean isBare() {
        return content.isEmpty();
    }

    /** Whether a file or folder at the top of the site is one that Sheaf gives a meaning to. */
    public static boolean isSourceName(String name) {
        return name.equals(SETTINGS) || name.equals(CONTENT) || FOLDERS.contains(name);
    }

    /** Whether a source file of the site's own could be copied to the output as it is, in either layout. */
    public static boolean mayBeCopied(String path) {
        return isStatic(path) || path.startsWith(CONTENT + "/") || new Layout("").isContent(path);
    }

    /** Whether a source file is a page or an attachment. */
    public boolean isContent(String path) {
        if (!isBare()) {
            return path.startsWith(content);
        }
        int slash = path.indexOf('/');
        return !isSourceName(slash < 0 ? path : path.substring(0, slash)) && !path.startsWith(BUILT_IN_THEME);
    }

    /** Whether a file or folder, and each folder above it, could be a source. */
    public boolean admits(String path) {
        String folder = SitePaths.parent(path);
        return admits(folder, SitePaths.name(path)) && (folder.isEmpty() || admits(folder));
    }

    /** Whether a location under {@code top} could be a source, if the files of {@code top} appear at {@code folder}. */
    public boolean admits(String folder, Path top, Path location) {
        if (!location.startsWith(top) || location.equals(top)) {
            return false;
        }
        for (Path above = location; above != null && !above.equals(top); above = above.getParent()) {
            if (isWrittenBySheaf(above)) {
                return false;
            }
        }
        return admits(folder + SitePaths.shown(top, location));
    }

    /** Whether a folder is an output or, in a site of loose notes, a target that has been published to. */
    public boolean isWrittenBySheaf(Path folder) {
        return Files.exists(folder.resolve(MANIFEST)) || (isBare() && Files.exists(folder.resolve(RECORD)));
    }

    /**
     * Where the files of a mount appear: {@code content/a/} is {@code a/} among loose notes. Null if they would not be
     * sources there, or not of the kind that was meant.
     */
    public @Nullable String place(String folder) {
        boolean loose = isBare() && folder.startsWith(CONTENT + "/");
        String place = loose ? folder.substring(CONTENT.length() + 1) : folder;
        boolean meant =
                !place.startsWith(BUILT_IN_THEME) && !place.startsWith(SETTINGS + "/") && (!loose || isContent(place));
        return place.isEmpty() || (meant && admits(place)) ? place : null;
    }

    public boolean admits(String folder, String name) {
        if (folder.isEmpty() && !isSourceName(name) && (!isBare() || name.equals(DEFAULT_OUTPUT))) {
            return false;
        }
        // A host may need .well-known/ or .htaccess, or a library under node_modules/, so static/ can hold them.
        return !isLeftover(name) && (!(name.startsWith(".") || name.equals("node_modules")) || isStatic(folder));
    }

    private static boolean isStatic(String folder) {
        int start = folder.startsWith(THEMES) ? folder.indexOf('/', THEMES.length()) + 1 : 0;
        return folder.startsWith("static/", start);
    }

    private static boolean isLeftover(String name) {
        for (String end : LEFTOVER_ENDS) {
            if (name.endsWith(end)) {
                return true;
            }
        }
        return CLUTTER.contains(name)
                || name.startsWith(".#")
                || name.startsWith("._")
                || name.startsWith("~$")
                || name.startsWith(".goutputstream-")
                || (name.startsWith("#") && name.endsWith("#"));
    }
}
