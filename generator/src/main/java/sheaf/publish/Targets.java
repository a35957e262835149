package sheaf.publish;

import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.publish.folder.FolderTarget;
import sheaf.publish.git.BranchTarget;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.zip.ZipTarget;
import sheaf.remote.Address;
import sheaf.remote.Passwords;
import sheaf.remote.ZipAddress;

/** Reads the text that names a target. */
public final class Targets {
    private Targets() {}

    /**
     * Reads an {@link Address}, or {@code git+REMOTE#BRANCH}. A branch and a zip are replaced as a whole. Any other address
     * is updated file by file, so a new kind of address needs nothing here.
     *
     * @param base the folder that relative paths start from
     * @throws SiteException at the given place, if it is neither
     */
    public static PublishTarget parse(String typed, Path base, Position at) {
        if (typed.startsWith(BranchTarget.PREFIX)) {
            return BranchTarget.parse(typed, base, at);
        }
        Address address = Address.parse(typed, base, at);
        String shown = Passwords.hidden(typed);
        return address instanceof ZipAddress zip ? new ZipTarget(zip, shown) : new FolderTarget(address, shown);
    }
}
