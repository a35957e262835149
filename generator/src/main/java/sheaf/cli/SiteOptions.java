package sheaf.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** What every command takes. */
final class SiteOptions {
    @Option(names = "--site", paramLabel = "DIR", description = "The site's folder. The default is the current one.")
    Path folder = Path.of("");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
