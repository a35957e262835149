package sheaf.inspect;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.expression.EvalSession;
import sheaf.expression.host.Budget;
import sheaf.files.Layer;
import sheaf.files.Layers;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.pipeline.work.BuildListener;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.scan.Mounts;
import sheaf.scan.Scanner;
import sheaf.site.resource.Themes;
import sheaf.site.settings.Settings;
import sheaf.site.settings.SettingsReader;
import sheaf.template.GettextTemplate;
import sheaf.template.TemplateEngine;
import sheaf.template.runtime.TranslatableText;

/** Answers questions about a site. It never touches the output folder. Each method throws {@link SiteException} if it cannot. */
public final class Inspector {
    /** What messages call the text that is being evaluated. */
    public static final String INPUT = "expression";

    /** The folders that {@link #files} can show. */
    public enum Folder {
        TEMPLATES,
        CONTENT,
        STATIC
    }

    private final Path root;
    private final BuildListener listener;

    public Inspector(Path site, BuildListener listener) {
        this.root = RealPaths.site(site);
        this.listener = listener;
    }

    /** Broken links as errors and orphans as warnings, with whatever else is wrong before rendering. */
    public BuildResult check(boolean drafts) {
        var options = new BuildOptions(null, null, null, drafts ? Set.of(BuildOptions.Flag.DRAFTS) : Set.of());
        return inspect(options, (sitePlan, state, problems, files) -> {
            sitePlan.site().resources().checkLargeData(problems.found());
            Set<String> linked = new LinkCheck(sitePlan, problems.found()).run();
            var orphans =
                    new Orphans(sitePlan.site(), new SharedTraces(state.store().traces()));
            problems.found().addAll(orphans.find(linked));
            int pages = sitePlan.pages();
            return new BuildResult(
                    !problems.hasErrors(),
                    pages,
                    state.parsed(),
                    0,
                    0,
                    0,
                    sitePlan.heldBack(),
                    Set.of(),
                    problems.report(files));
        });
    }

    public Explanation why(String url) {
        return inspect(
                BuildOptions.DEFAULT, (sitePlan, state, problems, files) -> Explanation.of(url, sitePlan, state));
    }

    /**
     * Lends out a session whose expressions see the site. A folder with neither settings nor a content folder is not read
     * as one, since it may be any folder at all.
     *
     * @param data a file of variables
     */
    public <T> T evaluate(@Nullable Path data, Function<EvalSession, T> user) {
        Map<?, ?> variables = data == null ? Map.of() : DataScope.read(data);
        if (!Files.exists(root.resolve(Layout.SETTINGS)) && Mounts.layout(root).isBare()) {
            Instant now = BuildOptions.DEFAULT.now();
            return user.apply(
                    new EvalSession(INPUT, () -> new DataScope(variables, new DataScope.Bare(now, new Budget()))));
        }
        return inspect(BuildOptions.DEFAULT, (sitePlan, state, problems, files) -> {
            var renderer = new SiteRenderer();
            var traces = new SharedTraces(state.store().traces());
            return user.apply(new EvalSession(
                    INPUT, () -> new DataScope(variables, renderer.scope(new Recorder(sitePlan.site(), traces)))));
        });
    }

    /** Lends out each path in a folder, with the files that layers have there, highest first. */
    public void files(Folder folder, Consumer<SortedMap<String, List<Layers.Entry>>> user) {
        try (var scan = new Scanner(root, root.resolve(Layout.DEFAULT_OUTPUT))) {
            scan.scanAll();
            user.accept(files(folder, scan));
        }
    }

    private static SortedMap<String, List<Layers.Entry>> files(Folder folder, Scanner scan) {
        List<Diagnostic> problems = new ArrayList<>(scan.problems());
        problems.removeIf(problem -> !problem.position().path().equals(Layout.SETTINGS));
        Settings settings = SettingsReader.read(scan.files().get(Layout.SETTINGS), problems);
        boolean content = folder == Folder.CONTENT;
        List<Layer> stack = content ? List.of(Layer.SITE) : Themes.layers(settings, scan.files(), problems);
        problems.stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new SiteException(error);
        });
        var layers = new Layers(
                stack, content ? scan.layout().content() : folder.name().toLowerCase(Locale.ROOT) + "/", scan.files());
        SortedMap<String, List<Layers.Entry>> files = new TreeMap<>();
        for (String path : layers.paths()) {
            if (!content
                    || scan.layout().isContent(layers.at(path).get(0).file().path())) {
                files.put(
                        path,
                        layers.at(path).stream()
                                .map(entry -> entry.from(scan.mountOf(entry.file())))
                                .toList());
            }
        }
        return files;
    }

    /** The translatable text of every layer's templates, as a gettext template. */
    public String extract() {
        List<TranslatableText> messages = new ArrayList<>();
        files(Folder.TEMPLATES, files -> {
            for (List<Layers.Entry> entries : files.values()) {
                for (Layers.Entry entry : entries) {
                    messages.addAll(TemplateEngine.messages(
                            entry.file().path(), entry.file().text()));
                }
            }
        });
        return GettextTemplate.write(messages);
    }

    private <T> T inspect(BuildOptions options, Builder.Inspection<T> inspection) {
        try (var builder = new Builder(root, options, listener)) {
            return builder.inspect(inspection);
        }
    }
}
