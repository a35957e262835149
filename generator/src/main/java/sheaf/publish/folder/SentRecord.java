package sheaf.publish.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.Stat;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Refusals;
import sheaf.remote.RemoteFiles;
import sheaf.site.Urls;

/**
 * The file {@code .sheaf-sent} at the top of a target: a line with the format's version, then a digest and a path on each
 * line, in order. It names a path before the file is sent and until it is deleted, so a run may stop at any moment.
 * Any thread may change it.
 *
 * <p>A line that starts with {@code found} is for a file that was there already with the site's own bytes. Sheaf may
 * replace such a file, but never deletes it. A reader that does not know these lines skips them, which is safe.
 */
final class SentRecord {
    /** Stands for the digest of a file that may or may not have arrived. */
    private static final long UNSURE = 0;

    private static final String HEADER = "sheaf-sent ";
    private static final String FOUND = "found ";
    private static final int VERSION = 1;
    private static final int DIGITS = 16;

    private final RemoteFiles remote;
    private final SortedMap<String, Long> digests = new ConcurrentSkipListMap<>();
    private final SortedMap<String, Long> found = new ConcurrentSkipListMap<>();
    private FileTime time = FileTime.fromMillis(0);
    private String saved = "";

    /** A record that is missing or damaged is an empty one: then nothing is deleted. */
    SentRecord(RemoteFiles remote, PublishTarget target) throws IOException {
        this.remote = remote;
        Stat stat = remote.stat(Layout.RECORD);
        if (stat == null) {
            return;
        }
        time = stat.touched();
        try (InputStream in = remote.get(Layout.RECORD)) {
            saved = new String(in.readAllBytes(), UTF_8);
        }
        String[] lines = saved.split("\r?\n", -1);
        if (lines[0].equals(HEADER + VERSION)) {
            Arrays.stream(lines, 1, lines.length).forEach(this::take);
        } else if (lines[0].matches(HEADER + "[0-9]+")) {
            throw Refusals.laterVersion(target);
        }
    }

    /** The paths that Sheaf sent, or began to send. */
    Set<String> paths() {
        return Collections.unmodifiableSet(digests.keySet());
    }

    /** The paths that an interrupted run may have been sending. */
    List<String> unsure() {
        return digests.keySet().stream()
                .filter(path -> digests.getOrDefault(path, UNSURE) == UNSURE)
                .toList();
    }

    /** The digests of the files that were there already, by path. */
    Map<String, Long> found() {
        return Collections.unmodifiableMap(found);
    }

    boolean confirms(String path, long digest) {
        return digest != UNSURE && digests.getOrDefault(path, found.getOrDefault(path, UNSURE)) == digest;
    }

    /** When it was last written, by the target's own clock. */
    FileTime time() {
        return time;
    }

    void expect(String path) {
        found.remove(path);
        digests.put(path, UNSURE);
    }

    /** Notes a file's bytes. It counts as sent only if it was expected, in this run or an earlier one. */
    void confirm(String path, long digest) {
        (digests.containsKey(path) ? digests : found).put(path, digest);
    }

    void forget(String path) {
        digests.remove(path);
        found.remove(path);
    }

    /** Writes it, unless the target has it as it is. */
    void save() throws IOException {
        String text = HEADER + VERSION + "\n" + lines("", digests) + lines(FOUND, found);
        if (!saved.equals(text)) {
            remote.putPrivate(Layout.RECORD, text.getBytes(UTF_8));
            saved = text;
        }
    }

    private static String lines(String label, Map<String, Long> files) {
        var text = new StringBuilder();
        files.forEach((path, digest) -> text.append(label + HexFormat.of().toHexDigits(digest) + " " + path + "\n"));
        return text.toString();
    }

    private void take(String line) {
        if (line.startsWith(FOUND)) {
            take(line.substring(FOUND.length()), found);
        } else {
            take(line, digests);
        }
    }

    /** The record says what may be deleted, so a line that someone has added must not reach out of the target. */
    private void take(String line, Map<String, Long> files) {
        if (line.indexOf(' ') == DIGITS && line.chars().limit(DIGITS).allMatch(HexFormat::isHexDigit)) {
            String path = line.substring(DIGITS + 1);
            if (isInside(path) && isInside(path.replace('\\', '/'))) {
                files.put(path, HexFormat.fromHexDigitsToLong(line, 0, DIGITS));
            }
        }
    }

    private boolean isInside(String path) {
        Path local = remote.localFolder();
        return !path.isEmpty()
                && !path.endsWith("/")
                && path.equals(SitePaths.resolve("", path))
                && Urls.flaw("/" + path) == null
                && (local == null || local.resolve(path).startsWith(local));
    }
}
