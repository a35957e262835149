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
 * @param stamp the same for as long as the file is, or {@link #DOUBTFUL}
 */
public record SourceFile(String path, Path location, long size, long stamp) {
    /** The stamp of a file that was written too recently for its times to be trusted. */
    public static final long DOUBTFUL = 0;

    private static final int MAX_TEXT_MEGABYTES = 16;

    /**
     * The bytes of a file that is to be read as text.
     *
     * @throws SiteException if it is too large for that
     */
    public byte[] bytes() throws IOException {
        checkSize(size);
        if (location.getFileSystem().equals(FileSystems.getDefault())) {
            return Files.readAllBytes(location);
        }
        // A zip or a server may understate a size.
        try (InputStream in = Files.newInputStream(location)) {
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
        try (InputStream in = Files.newInputStream(location)) {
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
