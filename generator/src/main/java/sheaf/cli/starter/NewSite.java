package sheaf.cli.starter;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.Program;
import sheaf.files.SitePaths;
import sheaf.markup.parser.DocumentParser;
import sheaf.scan.Scanner;

/** Makes a small working site from the files under {@code sheaf/starter} in the program. */
public final class NewSite {
    private NewSite() {}

    /**
     * Gives the paths that it wrote. A folder that holds pages already gets no sample pages: they would clutter a site,
     * and a {@code content} folder would hide loose notes.
     */
    public static List<String> create(Path folder, Instant now) {
        Path starter = Program.folder("starter");
        List<String> written = new ArrayList<>();
        try (Stream<Path> files = Files.walk(starter)) {
            boolean samples = !holdsPages(Files.createDirectories(folder).toRealPath());
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                // Build tools leave a real .gitignore out of a jar.
                String path = SitePaths.shown(starter, file).replace("dot-", ".");
                Path target = folder.resolve(path);
                if ((samples || !path.startsWith("content/")) && !Files.exists(target, NOFOLLOW_LINKS)) {
                    String today = LocalDate.ofInstant(now, ZoneOffset.UTC).toString();
                    Files.createDirectories(
                            requireNonNull(target.toAbsolutePath().getParent()));
                    Files.writeString(
                            target, Files.readString(file).replace("@TODAY@", today), StandardOpenOption.CREATE_NEW);
                    written.add(path);
                }
            }
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotWrite(folder, folder, e));
        }
        return written;
    }

    /** A new repository's own README does not count. */
    private static boolean holdsPages(Path root) {
        try (var scan = new Scanner(root, root.resolve(Layout.DEFAULT_OUTPUT))) {
            scan.scanAll();
            return scan.files().keySet().stream()
                    .anyMatch(path -> scan.layout().isContent(path)
                            && DocumentParser.isPage(SitePaths.name(path))
                            && !path.equalsIgnoreCase("README.md"));
        }
    }
}
