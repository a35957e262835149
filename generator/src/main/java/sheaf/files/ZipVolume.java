package sheaf.files;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.zip.ZipException;

/**
 * A folder in a zip file, for reading. An entry's own size and time prove nothing, since tools that make reproducible
 * zips give every entry one time, so each entry takes the stamp of the zip.
 */
record ZipVolume(Path file, long zipStamp, Path root) implements Volume {
    static Volume open(Address.Zip zip) throws IOException {
        long stamp = stampOf(zip.path());
        if (!Files.isRegularFile(zip.path())) {
            throw new ZipException("it is not a zip file");
        }
        try {
            FileSystem files = provider().newFileSystem(zip.path(), Map.of());
            return new ZipVolume(zip.path(), stamp, files.getPath("/" + zip.folder()));
        } catch (UnsupportedOperationException e) {
            throw new ZipException("it is not a zip file");
        }
    }

    /** {@link FileSystems} would first load every provider on the class path, those of the SSH library among them. */
    static FileSystemProvider provider() {
        for (FileSystemProvider found :
                ServiceLoader.load(FileSystemProvider.class, ClassLoader.getPlatformClassLoader())) {
            if (found.getScheme().equals("jar")) {
                return found;
            }
        }
        throw new IllegalStateException("this Java lacks the module jdk.zipfs");
    }

    @Override
    public boolean isCurrent() {
        try {
            return zipStamp != SourceFile.DOUBTFUL && zipStamp == stampOf(file);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public long stamp(Stat entry, long nowMillis) {
        return zipStamp;
    }

    @Override
    public void close() throws IOException {
        root.getFileSystem().close();
    }

    private static long stampOf(Path file) throws IOException {
        Stat stat = Stat.of(file.toRealPath());
        return stat == null ? SourceFile.DOUBTFUL : stat.trustedStamp(System.currentTimeMillis());
    }
}
