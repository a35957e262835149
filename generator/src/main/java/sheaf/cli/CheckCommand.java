package sheaf.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sheaf.inspect.Inspector;
import sheaf.pipeline.BuildResult;
import sheaf.text.Json;

@Command(description = "Report broken links, anchors and images, and orphan pages.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--drafts", description = "Check drafts and future posts too.")
    boolean drafts;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Mixin
    SiteOptions site = new SiteOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        BuildResult result = new Inspector(site.folder(), terminal).check(drafts);
        result.problems().forEach(terminal::show);
        String faults = Reports.faults(result);
        terminal.err()
                .println("Checked " + Reports.count(result.pages(), drafts ? "page" : "published page") + " and found "
                        + (faults.isEmpty() ? "nothing wrong" : faults) + ".");
        if (json) {
            Map<String, Object> report = Reports.json(result);
            report.keySet().retainAll(List.of("pages", "warnings", "errors"));
            terminal.out().println(Json.write(report));
        }
        return result.succeeded() ? 0 : Main.FAULT;
    }
}
