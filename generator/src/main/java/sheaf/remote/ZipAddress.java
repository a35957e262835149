package sheaf.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import sheaf.diagnostic.Position;
import sheaf.files.SourceFile;
import sheaf.files.Stat;
import sheaf.files.ZipFileSystems;

/**
 * A folder in a zip file on this machine: {@code zip://FILE!/FOLDER}. It is opened only for reading, since publishing
 * replaces the whole zip in one step.
 *
 * @param folder within the zip, ending in a slash; empty for its top
 */
public record ZipAddress(Path path, String folder) implements Address {
    static Address parse(AddressReader reader) {
        String rest = reader.rest();
        int mark = rest.indexOf("!/");
        return mark < 0
                ? new ZipAddress(reader.path(rest), "")
                : new ZipAddress(reader.path(rest.substring(0, mark)), reader.folder(rest.substring(mark + 1)));
    }

    @Override
    public RemoteFiles open(Position at) throws IOException {
        long stamp = stampOf(path);
        if (!Files.isRegularFile(path)) {
            throw new ZipException("it is not a zip file");
        }
        try {
            return new ZipFiles(path, stamp, ZipFileSystems.open(path).getPath("/" + folder));
        } catch (UnsupportedOperationException e) {
            throw new ZipException("it is not a zip file");
        }
    }

    @Override
    public Path local() {
        return path;
    }

    @Override
    public boolean isArchive() {
        return true;
    }

    @Override
    public boolean overlaps(Address other) throws IOException {
        return new FolderAddress(path).overlaps(other);
    }

    private static long stampOf(Path file) throws IOException {
        Stat stat = Stat.of(file.toRealPath());
        return stat == null ? SourceFile.DOUBTFUL : stat.trustedStamp(System.currentTimeMillis());
    }

    private static final class ZipFiles extends PathFiles {
        private final Path zip;
        private final long zipStamp;

        ZipFiles(Path zip, long zipStamp, Path root) {
            super(root);
            this.zip = zip;
            this.zipStamp = zipStamp;
        }

        @Override
        public boolean isCurrent() {
            try {
                return zipStamp != SourceFile.DOUBTFUL && zipStamp == stampOf(zip);
            } catch (IOException e) {
                return false;
            }
        }

        /** Every entry takes the zip's stamp, because tools that make reproducible zips give all entries a fixed time. */
        @Override
        public long stamp(Stat entry, long nowMillis) {
            return zipStamp;
        }

        @Override
        public void close() throws IOException {
            root().getFileSystem().close();
        }
    }
}
