package sheaf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.report.Problem;
import sheaf.publish.PublishOptions;
import sheaf.publish.Publisher;
import sheaf.publish.Targets;
import sheaf.publish.target.Change;
import sheaf.publish.target.PublishTarget;
import sheaf.site.settings.BaseUrl;

@Command(description = "Build the site, then send what has changed.", sortOptions = false)
final class PublishCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "TARGET",
            description =
                    "A folder, zip://FILE, sftp://USER@HOST/PATH or git+REMOTE#BRANCH. The default is in site.ini.")
    @Nullable
    String target;

    @Option(names = "--dry-run", description = "List the changes, and make none.")
    boolean dryRun;

    @Option(names = "--force", description = "Send every file, even over those that Sheaf did not send.")
    boolean force;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            converter = BuildCommand.BaseUrlReader.class,
            description = "Use this in place of base_url in site.ini.")
    @Nullable
    BaseUrl baseUrl;

    @Option(names = "--strict", description = "Fail on warnings.")
    boolean strict;

    @Mixin
    SiteOptions site = new SiteOptions();

    PublishCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var publisher = new Publisher(site.folder(), new PublishOptions(baseUrl, strict, dryRun, force), terminal);
        Optional<PublishTarget> destination = target == null ? publisher.usualTarget() : typed(target);
        if (destination.isEmpty()) {
            if (target == null) {
                terminal.err()
                        .println(
                                "Name a target, here or as target under [publish] in site.ini. See sheaf publish --help.");
            }
            return ExitCode.USAGE;
        }
        publisher.caution().ifPresent(this::show);
        Optional<List<Change>> changes = publisher.publish(destination.get(), this::report, this::show);
        changes.ifPresent(made -> report(made, destination.get().shown()));
        return changes.isPresent() ? 0 : Main.FAULT;
    }

    /** A target that cannot be read is a wrong call here, and a fault only in {@code site.ini}. */
    private Optional<PublishTarget> typed(String text) {
        try {
            return Optional.of(Targets.parse(text, Path.of(""), Position.of("sheaf publish")));
        } catch (SiteException e) {
            show(e.diagnostic());
            return Optional.empty();
        }
    }

    private void show(Diagnostic diagnostic) {
        terminal.show(new Problem(diagnostic, ""));
    }

    private void report(BuildResult result) {
        result.problems().forEach(terminal::show);
        Reports.heldBack(result).ifPresent(terminal.err()::println);
        terminal.err()
                .println(
                        result.succeeded()
                                ? "Built " + Reports.count(result.pages(), "page") + "."
                                : "The build failed with " + Reports.faults(result) + ". Nothing was published.");
        terminal.flush();
    }

    private void report(List<Change> changes, String shown) {
        if (dryRun) {
            changes.forEach(change ->
                    terminal.out().println(change.kind().name().toLowerCase(Locale.ROOT) + " " + change.path()));
        }
        String counts = count(changes, Change.Kind.ADD) + " added, " + count(changes, Change.Kind.UPDATE) + " updated, "
                + count(changes, Change.Kind.DELETE) + " deleted";
        String done = (dryRun ? "Would publish to " : "Published to ") + shown + ": " + counts + ".";
        terminal.err().println(changes.isEmpty() ? shown + " is up to date." : done);
    }

    private static long count(List<Change> changes, Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }
}
