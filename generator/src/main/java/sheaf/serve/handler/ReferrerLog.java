package sheaf.serve.handler;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.RealPaths;
import sheaf.text.Percent;

/** The file of incoming links, one to a line. It is opened for each, so it can be rotated while the server runs. */
public final class ReferrerLog {
    private static final int MAX_URL_LENGTH = 1000;

    /** Printable, but a reader of the log could take them for more than text. */
    private static final String UNSAFE = "\"'<>\\`";

    private final Position place;
    private final Path file;
    private final Consumer<Diagnostic> trouble;
    private boolean failing;

    /** Throws {@link SiteException} if the file could not be written. It is not made until it has a line. */
    public ReferrerLog(Path file, Consumer<Diagnostic> trouble) {
        this.trouble = trouble;
        place = Position.of(file.toString());
        try {
            this.file = RealPaths.of(file);
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(place.path(), e));
        }
        if (!canAppend(this.file)) {
            throw new SiteException(
                    place,
                    "cannot write the log of incoming links here",
                    "Give --referrers a file that you may write, in a folder that exists.");
        }
    }

    /** With its links resolved. */
    public Path file() {
        return file;
    }

    /** The fault of a site that has the log among its sources. */
    public SiteException amongSources() {
        return new SiteException(
                place,
                "the log of incoming links would be published with the site",
                "Give --referrers a file outside the site's folder.");
    }

    /** A failure costs the line, never the request. It is reported once, until a line has been written again. */
    synchronized void add(String from, String to, int status) {
        String line = Instant.now().truncatedTo(ChronoUnit.SECONDS) + " incoming link from \"" + safe(from) + "\" to \""
                + safe(to) + "\" " + status + "\n";
        try {
            Files.writeString(file, line, CREATE, APPEND);
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                trouble.accept(Diagnostic.warning(
                        place,
                        "incoming links are not being logged: " + FileFaults.reason(e),
                        "Check that the disk has room and that you may write there."));
            }
            failing = true;
        }
    }

    private static boolean canAppend(Path file) {
        if (Files.exists(file)) {
            return !Files.isDirectory(file) && Files.isWritable(file);
        }
        Path folder = file.resolveSibling("");
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** A stranger wrote the URL. What is left of it cannot end its field or its line, or command a terminal. */
    private static String safe(String url) {
        var out = new StringBuilder();
        for (int i = 0; i < url.length(); i = url.offsetByCodePoints(i, 1)) {
            if (out.length() >= MAX_URL_LENGTH) {
                return out + "...";
            }
            int c = url.codePointAt(i);
            String character = Character.toString(c);
            out.append(c > ' ' && c <= '~' && UNSAFE.indexOf(c) < 0 ? character : Percent.encode(character));
        }
        return out.toString();
    }
}
