package sheaf.files;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.ServiceLoader;

/** Opens zips and jars as file systems. */
public final class ZipFileSystems {
    private ZipFileSystems() {}

    /** Asks only the JDK's providers. {@code FileSystems} would load all on the class path, the SSH library's too. */
    public static FileSystem open(Path zip) throws IOException {
        for (FileSystemProvider provider :
                ServiceLoader.load(FileSystemProvider.class, ClassLoader.getPlatformClassLoader())) {
            if (provider.getScheme().equals("jar")) {
                return provider.newFileSystem(zip, Map.of());
            }
        }
        throw new IllegalStateException("this Java lacks the module jdk.zipfs");
    }
}
