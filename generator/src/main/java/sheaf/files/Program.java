package sheaf.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sheaf.text.Digest;

/** What Sheaf knows of its own files. */
public final class Program {
    private Program() {}

    public static String version() {
        return requireNonNullElse(Program.class.getPackage().getImplementationVersion(), "development");
    }

    /** Differs between any two builds of Sheaf, or releases of Java, that could write a site differently. */
    public static long identity() {
        long digest = Digest.mix(Runtime.version().feature(), version());
        Path home = home();
        if (Files.isRegularFile(home)) {
            try (var jar = new ZipFile(home.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    digest += entry.getCrc();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return digest;
    }

    /** A folder of resources, such as the default theme. */
    public static Path folder(String name) {
        Path home = home();
        return (Files.isDirectory(home) ? home : inside(home)).resolve("sheaf/" + name);
    }

    /** The jar stays open for as long as the program runs, and is shared by all its builds. */
    private static Path inside(Path jar) {
        URI uri = URI.create("jar:" + jar.toUri());
        try {
            return FileSystems.newFileSystem(uri, Map.of()).getPath("/");
        } catch (FileSystemAlreadyExistsException e) {
            return FileSystems.getFileSystem(uri).getPath("/");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path home() {
        try {
            return Path.of(Program.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
