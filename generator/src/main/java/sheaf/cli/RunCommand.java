package sheaf.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sheaf.diagnostic.Position;
import sheaf.inspect.Script;
import sheaf.logic.host.LogicConsole;
import sheaf.pipeline.report.Problem;

@Command(description = "Run the main macro of a logic file, against the site if there is one.", sortOptions = false)
final class RunCommand implements Callable<Integer>, LogicConsole {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.xml", description = "The file, which need not be in logic/.")
    @Nullable
    Path file;

    @Mixin
    SiteOptions site = new SiteOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Problem> faults = new Script(site.folder(), requireNonNull(file)).run(this, terminal);
        faults.forEach(terminal::show);
        return faults.isEmpty() ? 0 : Main.FAULT;
    }

    @Override
    public void echo(Position position, String text) {
        terminal.out().println(text);
        terminal.flush();
    }

    @Override
    public void log(Position position, String line) {
        terminal.err().println(line);
        terminal.flush();
    }
}
