package sheaf.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sheaf.inspect.Inspector;

@Command(description = "Print the templates' translatable text as a gettext template.")
final class ExtractCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    SiteOptions site = new SiteOptions();

    ExtractCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().print(new Inspector(site.folder(), terminal).extract());
    }
}
