package sheaf.serve.edit.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.markup.parser.DocumentParser;
import sheaf.rpc.RpcError;
import sheaf.scan.Mounts;
import sheaf.site.content.Content;

/** Turns a path that a caller gives into a file, and refuses any path outside the content. */
public final class ContentFolder {
    private static final int LONGEST_PATH = 1000;
    private static final int LONGEST_NAME_BYTES = 255;

    private final Path root;
    private final EditedSite site;

    /** The root is the site's real path. */
    public ContentFolder(Path root, EditedSite site) {
        this.root = root;
        this.site = site;
    }

    /** A page, which need not exist. Throws {@link RpcError} if there may be none at this path. */
    public ContentFile page(String path) {
        ContentFile file = file(path);
        if (!DocumentParser.isPage(SitePaths.name(path))) {
            throw EditorErrors.refused(path + " is not a page. End its name in .md or .post.");
        }
        if (!Content.isPublishable(Mounts.layout(root), file.source())) {
            throw EditorErrors.refused(path + " would not be a page, since _comments/ holds only comments.");
        }
        return file;
    }

    /** The page that is this source file; null if the editor may not write it. */
    public @Nullable ContentFile pageOf(Content content, String source) {
        return findPage(content.relative(source));
    }

    /** A page, which need not exist; null if the editor may not write one at this path. */
    public @Nullable ContentFile findPage(String path) {
        try {
            return page(path);
        } catch (RpcError refused) {
            return null;
        }
    }

    /** A file of any kind, which need not exist. Throws {@link RpcError} if there may be none at this path. */
    public ContentFile file(String path) {
        checkSpelling(path);
        Layout layout = Mounts.layout(root);
        String source = layout.content() + path;
        try {
            Path top = RealPaths.of(root.resolve(layout.content()));
            Path location = top.resolve(path);
            if (!top.startsWith(root) || !location.startsWith(top) || holdsLink(top, location)) {
                throw EditorErrors.refused(
                        path + " is reached through a symbolic link, which the editor does not follow.");
            }
            // Where the disk ignores case, only the real path shows that "Templates" is not content.
            String real = layout.content() + SitePaths.shown(top, RealPaths.of(location));
            if (!layout.isContent(real) || !layout.admits(real) || !site.isSource(root.resolve(source))) {
                throw EditorErrors.refused(
                        path + " would not be content: the name is hidden, or has another use in a site.");
            }
            if (isMounted(source, location)) {
                throw EditorErrors.refused(path + " comes from a mount. Edit it where it is kept.");
            }
            return new ContentFile(path, source, location);
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(source, e));
        } catch (InvalidPathException e) {
            throw EditorErrors.refused(path + " is not a name that a file can have on this system.");
        }
    }

    private boolean isMounted(String source, Path location) {
        var own = SourceFile.Location.of(location);
        try {
            return site.withSandbox(
                    sandbox -> !requireNonNullElse(sandbox.locate(source), own).equals(own));
        } catch (SiteException unreadable) {
            // The page can still be opened. No change is made until the site can be read.
            return false;
        }
    }

    private static void checkSpelling(String path) {
        if (path.length() > LONGEST_PATH) {
            throw EditorErrors.refused("The path is longer than the limit of " + LONGEST_PATH + " characters.");
        }
        for (String name : path.split("/", -1)) {
            if (name.isBlank()
                    || name.startsWith(".")
                    || name.chars().anyMatch(c -> c == '\\' || Character.isISOControl(c))) {
                throw EditorErrors.refused(
                        "Give a path under the content folder, such as notes/oak.md. No part of it may be"
                                + " empty, start with a dot, or hold a backslash or a control character.");
            }
            if (name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
                throw EditorErrors.refused(
                        "A name in the path is longer than the limit of " + LONGEST_NAME_BYTES + " bytes.");
            }
        }
    }

    private static boolean holdsLink(Path top, Path location) {
        for (Path each = location; each != null && !each.equals(top); each = each.getParent()) {
            if (Files.isSymbolicLink(each)) {
                return true;
            }
        }
        return false;
    }
}
