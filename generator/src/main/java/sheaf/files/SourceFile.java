package sheaf.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.text.Digest;

/**
 * A file that the site is made from.
 *
 * @param path relative to the site, with {@code /} between names, as messages show it
 * @param stamp a number that changes whenever the file does, or {@link #DOUBTFUL}
 */
public record SourceFile(String path, Location location, long size, long stamp) {
    /** The stamp of a file that was written too recently for its times to be trusted. */
    public static final long DOUBTFUL = 0;

    private static final int MAX_TEXT_MEGABYTES = 16;

    /** Where a file's bytes are. Two locations are equal if they name the same place. */
    public interface Location {
        InputStream open() throws IOException;

        static Location of(Path file) {
            return new PathLocation(file);
        }
    }

    private record PathLocation(Path file) implements Location {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    public SourceFile(String path, Path file, long size, long stamp) {
        this(path, Location.of(file), size, stamp);
    }

    public InputStream open() throws IOException {
        return location.open();
    }

    /** All its bytes, with no limit on their number. */
    public byte[] allBytes() throws IOException {
        try (InputStream in = open()) {
            return in.readAllBytes();
        }
    }

    /**
     * The bytes of a file that is to be read as text.
     *
     * @throws SiteException if it is too large for that
     */
    public byte[] bytes() throws IOException {
        checkSize(size);
        if (location instanceof PathLocation local
                && local.file().getFileSystem().equals(FileSystems.getDefault())) {
            return Files.readAllBytes(local.file());
        }
        // A zip or a server may understate a size.
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes((MAX_TEXT_MEGABYTES << 20) + 1);
            checkSize(bytes.length);
            return bytes;
        }
    }

    /**
     * The decoded text.
     *
     * @throws SiteException if it cannot be read
     */
    public String text() {
        try {
            return Decoding.text(path, bytes());
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(path, e));
        }
    }

    public long digest() throws IOException {
        try (InputStream in = open()) {
            return Digest.of(in);
        }
    }

    private void checkSize(long bytes) {
        if (bytes > MAX_TEXT_MEGABYTES << 20) {
            throw SiteException.limit(
                    Position.of(path),
                    "this file is larger than the limit of " + MAX_TEXT_MEGABYTES
                            + " MB for a page, template or data file",
                    "Split it, or put it in static/ to publish it as it is.");
        }
    }
}
