package sheaf.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print the completion script for Bash and Zsh.")
final class CompletionCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    SiteOptions site = new SiteOptions();

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().print(AutoComplete.bash("sheaf", Main.whole(terminal)));
    }
}
