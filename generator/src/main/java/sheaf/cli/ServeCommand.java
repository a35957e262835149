package sheaf.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import sheaf.serve.PreviewOptions;
import sheaf.serve.PreviewServer;

@Command(description = "Preview the site in a browser.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--watch", description = "Rebuild on each change, and update open pages.")
    boolean watch;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortReader.class,
            description = "The default is ${DEFAULT-VALUE}; 0 takes a free one.")
    int port = 8000;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where to listen. The default is ${DEFAULT-VALUE}.")
    String bind = "127.0.0.1";

    @Option(names = "--drafts", description = "Show drafts and future posts too.")
    boolean drafts;

    @Option(names = "--edit", description = "Let whoever has the printed link edit the pages.")
    boolean edit;

    @Option(
            names = "--sites",
            paramLabel = "DIR",
            description = "Serve a site for each INI file in this folder, chosen by host name.")
    @Nullable
    Path sites;

    @Option(
            names = "--referrers",
            paramLabel = "FILE",
            description = "Log the links that lead here from other domains.")
    @Nullable
    Path referrers;

    @Mixin
    SiteOptions site = new SiteOptions();

    static final class PortReader implements ITypeConverter<Integer> {
        private static final int HIGHEST = 65_535;

        @Override
        public Integer convert(String typed) {
            if (!typed.matches("[0-9]{1,5}") || Integer.parseInt(typed) > HIGHEST) {
                throw new TypeConversionException("give a number from 0 to " + HIGHEST);
            }
            return Integer.valueOf(typed);
        }
    }

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (sites != null && site.named != null) {
            terminal.err().println("Give --site for one site or --sites for several, not both.");
            return ExitCode.USAGE;
        }
        var options = new PreviewOptions(bind, port, watch, drafts, edit, referrers);
        var report = new PreviewReport(terminal);
        try (var preview = sites == null
                ? PreviewServer.ofSite(site.folder(), options, report)
                : PreviewServer.ofSites(sites, options, report)) {
            preview.join();
            return 0;
        }
    }
}
