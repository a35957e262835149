package sheaf.image;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.files.SourceFile;

/** The source files as images, by path. Each header is read once, when it is first needed. Any thread may use it. */
public final class Images {
    private final Map<String, SourceFile> files;
    private final Map<String, Optional<ImageHeader>> headers = new ConcurrentHashMap<>();

    public Images(Map<String, SourceFile> files) {
        this.files = files;
    }

    /** The size as it is shown, after any rotation; null if there is no such file or it does not say. */
    public @Nullable Size size(String path) {
        ImageHeader header = header(path);
        return header == null ? null : header.size();
    }

    public Resizing resizing(String path) {
        ImageHeader header = header(path);
        return header == null
                ? Resizing.UNSUPPORTED
                : Resizing.of(header, file(path).size());
    }

    /**
     * The files of an image's copies at these widths, in the same order.
     *
     * @throws IOException if it cannot be decoded, or not safely
     */
    public List<byte[]> resize(String path, List<Integer> widths, Resizer resizer) throws IOException {
        if (resizing(path) != Resizing.POSSIBLE) {
            throw new IOException("it changed during the build");
        }
        return resizer.resize(file(path), requireNonNull(header(path)), widths);
    }

    public SourceFile file(String path) {
        return requireNonNull(files.get(path));
    }

    private @Nullable ImageHeader header(String path) {
        return headers.computeIfAbsent(
                        path, unused -> Optional.ofNullable(files.get(path)).map(Headers::read))
                .orElse(null);
    }
}
