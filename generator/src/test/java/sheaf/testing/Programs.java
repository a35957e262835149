package sheaf.testing;

import java.io.File;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/** The programs that some tests need. A test that lacks one skips, or fails if {@code SHEAF_REQUIRE_TOOLS} is set. */
public final class Programs {
    private Programs() {}

    /** The first program with one of these names on {@code PATH}, or in {@code /usr/sbin}, where servers are. */
    public static Path find(String debianPackage, String... names) {
        String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        for (String folder : folders.split(File.pathSeparator, -1)) {
            for (String name : names) {
                var file = new File(folder, name);
                if (file.isFile() && file.canExecute()) {
                    return file.toPath();
                }
            }
        }
        throw lacking(names[0] + " is not on PATH: on Debian, install " + debianPackage);
    }

    /** What to throw when something that a test needs is not installed. */
    public static RuntimeException lacking(String reason) {
        if (System.getenv("SHEAF_REQUIRE_TOOLS") != null) {
            return new IllegalStateException(reason);
        }
        // Maven counts a skipped test but does not say why it was skipped.
        System.err.println("Skipping a test, because " + reason);
        return new TestAbortedException(reason);
    }
}
