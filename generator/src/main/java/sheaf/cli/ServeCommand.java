package sheaf.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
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
        var options = new PreviewOptions(site.folder, bind, port, watch, drafts, edit);
        try (var preview = PreviewServer.start(options, new PreviewReport(terminal))) {
            // In one piece, so that a program which waits for the first line finds the second.
            terminal.out()
                    .println("Serving at " + preview.url()
                            + preview.editorUrl()
                                    .map(url -> System.lineSeparator() + "Edit at " + url)
                                    .orElse(""));
            terminal.flush();
            preview.join();
            return 0;
        }
    }
}
