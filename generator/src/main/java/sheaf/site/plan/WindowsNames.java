package sheaf.site.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Finds the outputs that cannot be written, unzipped or checked out on Windows. */
final class WindowsNames {
    private static final String FORBIDDEN = "<>:\"\\|?*";
    private static final Pattern DEVICE = Pattern.compile("(?i)CON|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]");
    private static final int LONGEST_DEVICE = 4;

    private WindowsNames() {}

    /**
     * One warning for each such file or folder, however many outputs the folder holds.
     *
     * @param source the file to blame for an output
     */
    static List<Diagnostic> warnings(Collection<Output> outputs, Function<Output, String> source) {
        List<Diagnostic> warnings = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (Output output : outputs) {
            int end = 0;
            for (String name : output.path().split("/", -1)) {
                end += name.length() + 1;
                String flaw = flaw(name);
                String path = flaw == null ? null : "/" + output.path().substring(0, end - 1);
                if (path != null && reported.add(path)) {
                    warnings.add(
                            Diagnostic.notice(
                                    Position.of(source.apply(output)),
                                    "Windows forbids the output " + path + ", since " + flaw,
                                    "If the site must be built or copied there, rename the file, tag or URL that gives this name."));
                }
            }
        }
        return warnings;
    }

    private static @Nullable String flaw(String name) {
        for (int i = 0; i < FORBIDDEN.length(); i++) {
            if (name.indexOf(FORBIDDEN.charAt(i)) >= 0) {
                return "its name holds " + FORBIDDEN.charAt(i);
            }
        }
        if (name.endsWith(".") || name.endsWith(" ")) {
            return "its name ends in a dot or a space";
        }
        int dot = name.indexOf('.');
        String stem = (dot < 0 ? name : name.substring(0, dot)).stripTrailing();
        return stem.length() <= LONGEST_DEVICE && DEVICE.matcher(stem).matches()
                ? stem + " is the name of a device"
                : null;
    }
}
