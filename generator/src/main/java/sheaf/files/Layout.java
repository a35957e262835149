package sheaf.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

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

    /** Where the files of the theme inside the program appear among the sources. */
    public static final String BUILT_IN_THEME = "[default]/";

    private static final String CONTENT = "content";
    private static final List<String> FOLDERS =
            List.of("templates", "static", "data", "logic", "themes", "translations");
    private static final Set<String> CLUTTER = Set.of(
            ".git", ".hg", ".svn", ".DS_Store", ".gitkeep", ".gitignore", "Thumbs.db", "desktop.ini", "4913", MANIFEST);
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

    public static Layout of(Path root) {
        return new Layout(Files.isDirectory(root.resolve(CONTENT)) ? CONTENT + "/" : "");
    }

    public boolean isBare() {
        return content.isEmpty();
    }

    /** Whether a file or folder at the top of the site is one that Sheaf gives a meaning to. */
    public static boolean isSourceName(String name) {
        return name.equals(SETTINGS) || name.equals(CONTENT) || FOLDERS.contains(name);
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

    boolean admits(String folder, String name) {
        if (folder.isEmpty() && !isSourceName(name) && (!isBare() || name.equals(DEFAULT_OUTPUT))) {
            return false;
        }
        // A host may need .well-known/ or .htaccess, or a library under node_modules/, so static/ can hold them.
        return !isLeftover(name) && (!(name.startsWith(".") || name.equals("node_modules")) || isStatic(folder));
    }

    private static boolean isStatic(String folder) {
        int start = folder.startsWith("themes/") ? folder.indexOf('/', "themes/".length()) + 1 : 0;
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
