package sheaf.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.site.settings.BaseUrl;
import sheaf.text.Json;

@Command(description = "Write the site, redoing only what has changed.", sortOptions = false)
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--output", paramLabel = "DIR", description = "Where to write. The default is public/ in the site.")
    @Nullable
    Path output;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            converter = BaseUrlReader.class,
            description = "Use this in place of base_url in site.ini.")
    @Nullable
    BaseUrl baseUrl;

    @Option(names = "--drafts", description = "Publish drafts and future posts too.")
    boolean drafts;

    @Option(names = "--clean", description = "Trust nothing that earlier builds stored.")
    boolean clean;

    @Option(names = "--strict", description = "Fail on warnings.")
    boolean strict;

    @Option(names = "--keep-going", description = "Write the pages that work, though others fail.")
    boolean keepGoing;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Mixin
    SiteOptions site = new SiteOptions();

    static final class BaseUrlReader implements ITypeConverter<BaseUrl> {
        @Override
        public BaseUrl convert(String typed) {
            return BaseUrl.parse(typed)
                    .orElseThrow(
                            () -> new TypeConversionException("give a whole URL, such as https://example.org/notes/"));
        }
    }

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        long start = System.nanoTime();
        BuildResult result =
                Builder.buildOnce(site.folder(), new BuildOptions(output, baseUrl, null, flags()), terminal);
        result.problems().forEach(terminal::show);
        Reports.heldBack(result).ifPresent(terminal.err()::println);
        terminal.err().println(summary(result, (System.nanoTime() - start) / 1_000_000));
        if (json) {
            terminal.out().println(Json.write(Reports.json(result)));
        }
        return result.succeeded() ? 0 : Main.FAULT;
    }

    private Set<BuildOptions.Flag> flags() {
        Set<BuildOptions.Flag> flags = EnumSet.noneOf(BuildOptions.Flag.class);
        Map.of(
                        BuildOptions.Flag.DRAFTS,
                        drafts,
                        BuildOptions.Flag.CLEAN,
                        clean,
                        BuildOptions.Flag.STRICT,
                        strict,
                        BuildOptions.Flag.KEEP_GOING,
                        keepGoing)
                .forEach((flag, given) -> {
                    if (given) {
                        flags.add(flag);
                    }
                });
        return flags;
    }

    private String summary(BuildResult result, long millis) {
        String faults = Reports.faults(result);
        String work = result.parsed() + " parsed, " + result.rendered() + " rendered, " + result.written()
                + " written, " + result.removed() + " removed";
        if (!result.succeeded()) {
            return "The build failed with " + faults
                    + (result.written() + result.removed() > 0 ? ": " + work + "." : ". The output is as it was.");
        }
        return "Built " + Reports.count(result.pages(), "page") + " in " + millis + " ms"
                + (faults.isEmpty() ? "" : " with " + faults) + ": " + work + ".";
    }
}
