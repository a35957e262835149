package sheaf.publish;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** The reasons for which more than one kind of target is left as it is. */
final class Refusals {
    private Refusals() {}

    static SiteException foreignFile(Destination destination, String path) {
        return new SiteException(
                Position.of(destination.shown()),
                "Sheaf did not send " + path + ", and needs its place",
                "Move it away, or replace all such files with --force.");
    }

    static SiteException laterVersion(Destination destination) {
        return new SiteException(
                Position.of(destination.shown()), "a later version of Sheaf published here", "Upgrade Sheaf.");
    }
}
