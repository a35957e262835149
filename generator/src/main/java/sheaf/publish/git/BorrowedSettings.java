package sheaf.publish.git;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The settings that say who commits and how to reach a remote, as git reads them in the site's repository. They may
 * come from that repository, as a CI checkout leaves them, or from an {@code includeIf} that matches only there.
 */
final class BorrowedSettings {
    private static final String KEYS =
            "^((user|author|committer|credential|http|url|ssh)\\.|core\\.(sshcommand|askpass)$)";

    /** No git process may go on working in Sheaf's repository after Sheaf has ended. */
    private static final List<Entry> FOREGROUND =
            List.of(new Entry("gc.autoDetach", "false"), new Entry("maintenance.autoDetach", "false"));

    private record Entry(String key, String value) {}

    private BorrowedSettings() {}

    /** Gives them to another repository by the environment, where other users cannot see a token as on a command line. */
    static Git lend(Git site, Git borrower) throws IOException {
        List<Entry> entries = new ArrayList<>(FOREGROUND);
        entries.addAll(missing(read(site), read(borrower)));
        Map<String, String> variables = new HashMap<>();
        String given = requireNonNullElse(System.getenv("GIT_CONFIG_COUNT"), "");
        int count = given.matches("[0-9]{1,6}") ? Integer.parseInt(given) : 0;
        for (Entry entry : entries) {
            variables.put("GIT_CONFIG_KEY_" + count, entry.key());
            variables.put("GIT_CONFIG_VALUE_" + count++, entry.value());
        }
        variables.put("GIT_CONFIG_COUNT", Integer.toString(count));
        return borrower.with(variables);
    }

    /**
     * Each key's values from the first that the borrower does not read by itself. The last value of a key then wins as
     * it does in the site, and a key whose values add up, such as a header, does not get the same one twice.
     */
    private static List<Entry> missing(List<Entry> wanted, List<Entry> known) {
        List<Entry> unmatched = new ArrayList<>(known);
        Set<String> differing = new HashSet<>();
        List<Entry> missing = new ArrayList<>();
        for (Entry entry : wanted) {
            if (differing.contains(entry.key()) || !unmatched.remove(entry)) {
                differing.add(entry.key());
                missing.add(entry);
            }
        }
        return missing;
    }

    private static List<Entry> read(Git git) throws IOException {
        return Stream.of(git.find("config", "--null", "--get-regexp", KEYS)
                        .orElse("")
                        .split("\0", -1))
                .filter(setting -> !setting.isEmpty())
                .map(setting -> setting.split("\n", 2))
                .map(parts -> new Entry(parts[0], parts.length > 1 ? parts[1] : "true"))
                .toList();
    }
}
