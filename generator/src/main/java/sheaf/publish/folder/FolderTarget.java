package sheaf.publish.folder;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.publish.target.TargetGuard;
import sheaf.remote.Address;
import sheaf.remote.RemoteFiles;

/** A folder, here or on a server, which is reached through {@link RemoteFiles}. */
public record FolderTarget(Address address, String shown) implements PublishTarget {
    @Override
    public void check(Path site, Path output) throws IOException {
        new TargetGuard(site, output, address, shown).check();
    }

    @Override
    public Publication compare(Release release, boolean force) throws IOException {
        RemoteFiles remote = address.open(Position.of(shown));
        try {
            return new FolderPublication(this, remote, release, force);
        } catch (IOException | RuntimeException e) {
            remote.close();
            throw e;
        }
    }
}
