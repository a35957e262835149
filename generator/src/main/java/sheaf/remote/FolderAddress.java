package sheaf.remote;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.RealPaths;
import sheaf.text.Percent;

/** A folder on this machine. */
public record FolderAddress(Path path) implements Address {
    static Address parseUrl(AddressReader reader) {
        return new FolderAddress(reader.path(Percent.decode(reader.rest())));
    }

    /** Refuses {@code HOST:PATH}, as {@code scp} takes it, which would otherwise make a local folder with an odd name. */
    static Address parsePath(AddressReader reader) {
        String path = reader.typed();
        int colon = path.indexOf(':');
        int slash = path.replace('\\', '/').indexOf('/');
        if (colon > "C".length() && (slash < 0 || colon < slash)) {
            throw new SiteException(
                    reader.at(),
                    "this address has a colon, but is not a URL",
                    reader.forms() + " Start a folder that has a colon in its name with ./");
        }
        return new FolderAddress(reader.path(path));
    }

    @Override
    public RemoteFiles open(Position at) throws IOException {
        return new FolderFiles(path, RealPaths.of(path));
    }

    @Override
    public Path local() {
        return path;
    }

    @Override
    public boolean overlaps(Address other) throws IOException {
        Path theirs = other.local();
        if (theirs == null) {
            return false;
        }
        Path one = RealPaths.of(path);
        Path two = RealPaths.of(theirs);
        return one.startsWith(two) || two.startsWith(one);
    }

    private static final class FolderFiles extends PathFiles {
        /** The path as it was given, whose links may come to lead elsewhere. */
        private final Path named;

        FolderFiles(Path named, Path real) {
            super(real);
            this.named = named;
        }

        @Override
        public boolean isCurrent() {
            try {
                return named.toRealPath().equals(root());
            } catch (IOException e) {
                return false;
            }
        }

        @Override
        public Path localFolder() {
            return root();
        }

        @Override
        public void close() {}
    }
}
