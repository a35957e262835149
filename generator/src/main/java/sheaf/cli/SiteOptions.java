package sheaf.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sheaf.files.Layout;

/** What every command takes. */
final class SiteOptions {
    @Option(names = "--site", paramLabel = "DIR", description = "The site's folder. The default is the current one.")
    @Nullable
    Path named;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Unless one is named, a command run among a site's sources means that site. */
    Path folder() {
        Path here = Path.of("").toAbsolutePath();
        return named != null ? named : here.relativize(Layout.siteAround(here));
    }
}
