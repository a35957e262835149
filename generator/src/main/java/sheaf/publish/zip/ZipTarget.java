package sheaf.publish.zip;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.publish.target.TargetGuard;
import sheaf.remote.ZipAddress;

/** A zip file, or a folder in one. */
public record ZipTarget(ZipAddress address, String shown) implements PublishTarget {
    @Override
    public void check(Path site, Path output) throws IOException {
        new TargetGuard(site, output, address, shown).check();
    }

    @Override
    public Publication compare(Release release, boolean force) throws IOException {
        return new ZipPublication(this, release, force);
    }
}
