package sheaf.inspect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.logic.Interpreter;
import sheaf.logic.Library;
import sheaf.logic.host.LogicConsole;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.Builder;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.work.BuildListener;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Snapshot;
import sheaf.site.resource.Resource;
import sheaf.site.resource.SiteLogic;

/** A logic file whose {@code main} macro is run. It sees the site and its logic, and never touches the output folder. */
public final class Script {
    /** A folder with none of these is not read as a site, since it may be any folder at all. */
    private static final List<String> SIGNS_OF_A_SITE = List.of(Layout.SETTINGS, "content", "logic", "templates");

    private final Path root;
    private final Resource file;

    /**
     * Takes a file from the current folder, or else from the site's.
     *
     * @throws SiteException if the site or the file is not there
     */
    public Script(Path site, Path given) {
        root = RealPaths.site(site);
        Path found = Files.exists(given) ? given : root.resolve(given);
        if (!Files.isRegularFile(found)) {
            throw new SiteException(Position.of(given.toString()), "there is no such file", "Check the path.");
        }
        try {
            Path place = RealPaths.of(requireNonNull(found.toAbsolutePath().getParent()))
                    .resolve(found.getFileName());
            String path = place.startsWith(root) ? SitePaths.shown(root, place) : given.toString();
            var source = new SourceFile(path, place, Files.size(place), SourceFile.DOUBTFUL);
            file = new Resource("script", source, source.digest());
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(given.toString(), e));
        }
    }

    /** Gives all the faults that keep the logic from running, or the one that stopped it, or none. */
    public List<Problem> run(LogicConsole console, BuildListener listener) {
        if (SIGNS_OF_A_SITE.stream().noneMatch(name -> Files.exists(root.resolve(name)))) {
            Library library = new SiteLogic(List.of(file)).library();
            return run(library, Map.of(), () -> new SitelessHost(library, console).interpreter());
        }
        try (var builder = new Builder(root, BuildOptions.DEFAULT, listener)) {
            return builder.inspect((sitePlan, state, problems, files) -> {
                Snapshot site = sitePlan.site();
                Library library = site.resources().logic().with(file).library();
                var recorder = new Recorder(site, new SharedTraces(state.store().traces()));
                return run(library, files, () -> new SiteRenderer().interpreter(recorder, library, console));
            });
        }
    }

    private List<Problem> run(Library library, Map<String, SourceFile> files, Supplier<Interpreter> interpreter) {
        var problems = new Problems();
        problems.found().addAll(library.faults());
        try {
            if (!problems.hasFaults()) {
                interpreter.get().runMain(file.displayPath());
            }
        } catch (SiteException e) {
            problems.found().add(e.diagnostic());
        }
        Map<String, SourceFile> sources = new HashMap<>(files);
        sources.put(file.displayPath(), file.file());
        return problems.report(sources);
    }
}
