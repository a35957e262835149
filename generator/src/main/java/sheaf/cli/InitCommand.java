package sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sheaf.cli.starter.NewSite;
import sheaf.pipeline.BuildOptions;

@Command(description = "Make a small working site. Nothing is overwritten.")
final class InitCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "Where to make it. The default is the site's folder.")
    @Nullable
    Path folder;

    @Mixin
    SiteOptions site = new SiteOptions();

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Path base = requireNonNullElse(site.named, Path.of(""));
        Path target = folder == null ? base : base.resolve(folder);
        List<String> written = NewSite.create(target, BuildOptions.DEFAULT.now());
        written.forEach(path -> terminal.out().println(target.resolve(path)));
        terminal.flush();
        String where = target.toString().isEmpty() ? "" : " --site \"" + target + "\"";
        terminal.err()
                .println((written.isEmpty() ? "The site is there already. " : "") + "See it with: sheaf serve --watch"
                        + where);
    }
}
