package sheaf.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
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
        return Resources.TOP.resolve("sheaf/" + name);
    }

    /** The jar is opened when it is first needed, stays open while the program runs, and serves all its builds. */
    private static final class Resources {
        static final Path TOP = Files.isDirectory(home()) ? home() : inside(home());
    }

    private static Path inside(Path jar) {
        try {
            return ZipFileSystems.open(jar).getPath("/");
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
