package sheaf.publish.target;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** The reasons for which more than one kind of target is left as it is. */
public final class Refusals {
    private Refusals() {}

    public static SiteException foreignFile(PublishTarget target, String path) {
        return new SiteException(
                Position.of(target.shown()),
                "Sheaf did not send " + path + ", and needs its place",
                "Move it away, or replace all such files with --force.");
    }

    public static SiteException laterVersion(PublishTarget target) {
        return new SiteException(
                Position.of(target.shown()), "a later version of Sheaf published here", "Upgrade Sheaf.");
    }
}
