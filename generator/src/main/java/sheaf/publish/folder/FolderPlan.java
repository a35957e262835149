package sheaf.publish.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Stat;
import sheaf.publish.target.Change;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Refusals;
import sheaf.publish.target.Release;
import sheaf.remote.RemoteFiles;
import sheaf.text.Slugs;

/** Compares a release with a folder and its record, and refuses to touch a file that Sheaf did not send. */
final class FolderPlan {
    private final PublishTarget target;
    private final Release release;
    private final SentRecord record;
    private final TargetFiles files;
    private final boolean force;
    private final Set<String> obsolete = new HashSet<>();
    private final Set<String> foldedObsolete = new HashSet<>();
    private final Set<Change> changes = new ConcurrentSkipListSet<>(Change.ORDER);
    private final Set<String> emptiedFolders = ConcurrentHashMap.newKeySet();
    private final SortedSet<String> left = new TreeSet<>();
    private final SortedMap<String, SiteException> refusals = new ConcurrentSkipListMap<>();

    FolderPlan(PublishTarget target, Release release, SentRecord record, TargetFiles files, boolean force)
            throws IOException {
        this.target = target;
        this.release = release;
        this.record = record;
        this.files = files;
        this.force = force;
        for (String path : record.paths()) {
            if (!release.paths().contains(path)) {
                obsolete.add(path);
                foldedObsolete.add(Slugs.fold(path));
                changes.add(new Change(Change.Kind.DELETE, path));
            }
        }
        for (String path : record.found().keySet()) {
            if (!release.paths().contains(path) && files.stat(path) != null) {
                left.add(path);
            }
        }
        Overlapped.forEach(release.paths(), this::compare);
        if (!refusals.isEmpty()) {
            throw requireNonNull(refusals.get(refusals.firstKey()));
        }
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    /** See {@link Publication#left}. */
    SortedSet<String> left() {
        return left;
    }

    /** The folders that stand where files must go, and will hold no file by then. */
    Set<String> emptiedFolders() {
        return emptiedFolders;
    }

    /**
     * The deletions that cannot wait until last: a file where a folder must go or the reverse, and one whose name differs
     * only by case from a new one, since on some disks the two are the same file.
     */
    Set<String> inTheWay() {
        Set<String> wantedFiles = new HashSet<>();
        Set<String> wantedFolders = new HashSet<>();
        for (String path : obsolete.isEmpty() ? Set.<String>of() : release.paths()) {
            wantedFiles.add(Slugs.fold(path));
            wantedFolders.addAll(above(Slugs.fold(path)));
        }
        Set<String> blocking = new HashSet<>();
        for (String path : obsolete) {
            String folded = Slugs.fold(path);
            if (wantedFiles.contains(folded)
                    || wantedFolders.contains(folded)
                    || above(folded).stream().anyMatch(wantedFiles::contains)) {
                blocking.add(path);
            }
        }
        return blocking;
    }

    private void compare(String path) throws IOException {
        boolean confirmed = !force && record.confirms(path, release.digest(path));
        // To look at each file on a server would take as long as to send them all.
        if (confirmed && !files.isLocal()) {
            return;
        }
        String obstacle = files.obstacleAbove(path);
        Stat stat = obstacle == null ? files.stat(path) : null;
        if (obstacle != null && !obsolete.contains(obstacle)) {
            refuse(obstacle, "is a file or a link, and a folder must go there");
        } else if (stat == null || (stat.kind() == Stat.Kind.FILE && foldedObsolete.contains(Slugs.fold(path)))) {
            changes.add(new Change(Change.Kind.ADD, path));
        } else if (stat.kind() == Stat.Kind.FOLDER) {
            replaceFolder(path);
        } else if (force || !isSame(path, stat, confirmed)) {
            changes.add(new Change(Change.Kind.UPDATE, path));
            if (!force && !mayReplace(path, stat)) {
                refusals.put(path, Refusals.foreignFile(target, path));
            }
        }
    }

    /** A file that was found there may follow the site for as long as nobody else changes it. */
    private boolean mayReplace(String path, Stat stat) throws IOException {
        Long found = record.found().get(path);
        return record.paths().contains(path)
                || (found != null && stat.kind() == Stat.Kind.FILE && files.digest(path) == found);
    }

    private boolean isSame(String path, Stat stat, boolean confirmed) throws IOException {
        if (stat.kind() != Stat.Kind.FILE || stat.size() != Files.size(release.file(path))) {
            return false;
        }
        return (confirmed && stat.touched().compareTo(record.time()) < 0) || files.digest(path) == release.digest(path);
    }

    private void replaceFolder(String path) throws IOException {
        Set<String> others = new HashSet<>(files.filesUnder(path));
        others.removeAll(obsolete);
        record.unsure().forEach(unsure -> others.remove(RemoteFiles.partial(unsure)));
        if (others.isEmpty()) {
            emptiedFolders.add(path);
            changes.add(new Change(Change.Kind.ADD, path));
        } else {
            refuse(path, "is a folder with files that Sheaf did not send, and a file must go there");
        }
    }

    private void refuse(String path, String why) {
        refusals.put(path, new SiteException(Position.of(target.shown()), path + " " + why, "Move it away."));
    }

    private static List<String> above(String path) {
        List<String> folders = new ArrayList<>();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            folders.add(path.substring(0, slash));
        }
        return folders;
    }
}
