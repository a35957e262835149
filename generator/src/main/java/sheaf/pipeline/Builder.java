package sheaf.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.Program;
import sheaf.files.RealPaths;
import sheaf.files.SourceFile;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.output.OutputFolder;
import sheaf.pipeline.output.OutputGuard;
import sheaf.pipeline.output.Stage;
import sheaf.pipeline.produce.Keyring;
import sheaf.pipeline.produce.Production;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.report.Problems;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.Workers;
import sheaf.render.SiteRenderer;
import sheaf.scan.Scanner;
import sheaf.site.Lazy;
import sheaf.store.OutputRecord;
import sheaf.store.Store;
import sheaf.store.sql.StoreException;

/**
 * Builds one site, as often as asked. From its first build until it is closed it holds the site's store, and other
 * builders wait. One thread builds at a time.
 */
public final class Builder implements AutoCloseable {
    /** Work that needs the store. It is done again, on an empty one, if the store turns out to be damaged. */
    private interface Task<T> {
        T run(BuildState state, Problems problems) throws IOException;
    }

    private final Path root;
    private final BuildOptions options;
    private final BuildListener listener;
    private final Workspace workspace;
    private final Path output;
    private final Scanner scanner;
    private final Workers workers;
    private final @Nullable Workers ownWorkers;
    private final Lazy<SiteRenderer> renderer = new Lazy<>(SiteRenderer::new);
    private final Lazy<Keyring> keyring;
    private final ReadWriteLock outputLock = new ReentrantReadWriteLock();
    private volatile String basePath = "/";
    private @Nullable BuildState state;
    private @Nullable OutputFolder folder;
    private @Nullable SiteRoutes routes;
    private @Nullable SiteSandbox sandbox;
    private boolean outputCurrent;

    /** Whether the output folder was written by an earlier preview, and no build has succeeded since. */
    private boolean inherited;

    /** The records saved from a store that was deleted. They tell the next build which output files are its own. */
    private Collection<OutputRecord> formerRecords = List.of();

    /**
     * Touches nothing in the site yet, unless it is for a preview, which takes its folder under {@code .sheaf} at once.
     *
     * @throws SiteException if the site is not a folder
     */
    public Builder(Path site, BuildOptions options, BuildListener listener) {
        this(site, options, listener, null);
    }

    /** The same, on threads that the caller shares among builders and closes; given none, it has its own. */
    public Builder(Path site, BuildOptions options, BuildListener listener, @Nullable Workers shared) {
        this(site, options, listener, shared, Files::isWritable);
    }

    /** The same, with the test that tells a read-only site. */
    Builder(
            Path site,
            BuildOptions options,
            BuildListener listener,
            @Nullable Workers shared,
            Predicate<Path> isWritable) {
        ownWorkers = shared == null ? new Workers() : null;
        workers = requireNonNullElse(shared, ownWorkers);
        this.options = options;
        this.listener = listener;
        keyring = new Lazy<>(() -> new Keyring(options.passphrases()));
        root = RealPaths.site(site);
        boolean preview = options.has(BuildOptions.Flag.PREVIEW);
        try {
            workspace = preview ? Workspace.forPreview(root, isWritable) : Workspace.shared(root, isWritable);
            inherited = preview && Files.exists(workspace.output());
            Path usual = preview ? workspace.output() : root.resolve(Layout.DEFAULT_OUTPUT);
            output = RealPaths.of(requireNonNullElse(options.output(), usual));
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotWrite(root, root, e));
        }
        scanner = new Scanner(root, output);
    }

    /** Builds a site once, and releases its store. Even a site that cannot be opened gives a result. */
    public static BuildResult buildOnce(Path site, BuildOptions options, BuildListener listener) {
        try (var builder = new Builder(site, options, listener)) {
            return builder.build();
        } catch (SiteException e) {
            return BuildResult.refused(e.diagnostic());
        }
    }

    /** Looks at every source and every output. A fault in the site is in the result, and leaves the output as it was. */
    public BuildResult build() {
        return build(scanner::scanAll, false);
    }

    /** The same, where only these files and folders can have changed since the last build. */
    public BuildResult rebuild(Set<Path> changed) {
        return build(() -> scanner.scan(changed), true);
    }

    public Path output() {
        return output;
    }

    /** Whether the last build brought the output up to date. One that failed may have, for the pages that work. */
    public boolean isOutputCurrent() {
        return outputCurrent;
    }

    /** After a build that succeeded, the digest of each file of the site, by its path in the output folder. */
    public SortedMap<String, Long> digests() {
        SortedMap<String, Long> digests = new TreeMap<>();
        requireNonNull(state).outputs().forEach((path, record) -> digests.put(path, record.digest()));
        return digests;
    }

    /** The path of the base URL that the output was made for, with a slash at each end. */
    public String basePath() {
        return basePath;
    }

    /** While this is held the output folder does not change, so a reader never sees half a build. */
    public Lock outputLock() {
        return outputLock.readLock();
    }

    /** The routes of the site as the last build found it; null if that could not read the site. */
    public @Nullable SiteRoutes routes() {
        return routes;
    }

    /** The site as a preview's last build found it, for an editor; null if that could not read the site. */
    public @Nullable SiteSandbox sandbox() {
        return sandbox;
    }

    /** The real path of the site's folder. */
    public Path root() {
        return root;
    }

    /** The folders in which all local sources lie. They change with the site's mounts. */
    public List<Path> roots() {
        return scanner.roots();
    }

    /** Whether a change at this place could change the site. Any thread may ask. */
    public boolean isSource(Path path) {
        return scanner.isSource(path);
    }

    @Override
    public void close() {
        try (workspace;
                scanner;
                ownWorkers) {
            closeState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads and plans the site, and hands that to an inspection. The output folder is not touched. */
    public <T> T inspect(Inspection<T> inspection) {
        return withStore(scanner::scanAll, (open, problems) -> {
            SitePlan sitePlan = open.plan(scanner, options, workers, listener, problems);
            return inspection.of(sitePlan, open, problems, scanner.files());
        });
    }

    /** Looks at a site that has been read and planned. */
    public interface Inspection<T> {
        T of(SitePlan sitePlan, BuildState state, Problems problems, Map<String, SourceFile> files);
    }

    /**
     * Runs a task once the store is open and the sources are scanned.
     *
     * @throws SiteException if files or the store cannot be written
     */
    private <T> T withStore(Runnable scan, Task<T> task) {
        boolean sound = false;
        try {
            if (workspace.enter(listener) || options.has(BuildOptions.Flag.CLEAN)) {
                closeState();
            }
            T result = attempt(scan, task, options.has(BuildOptions.Flag.CLEAN));
            sound = true;
            return result;
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotWrite(root, workspace.folder(), e));
        } catch (UncheckedIOException e) {
            throw new SiteException(FileFaults.cannotWrite(root, workspace.folder(), requireNonNull(e.getCause())));
        } catch (StoreException e) {
            throw new SiteException(
                    FileFaults.cannotWrite(root, workspace.store(), new IOException(e.getMessage(), e)));
        } finally {
            if (!sound) {
                closeState();
            }
        }
    }

    private <T> T attempt(Runnable scan, Task<T> task, boolean fromNothing) throws IOException {
        try {
            workers.runAll(scan, () -> openState(fromNothing));
            return task.run(requireNonNull(state), new Problems());
        } catch (StoreException e) {
            if (fromNothing) {
                throw e;
            }
            closeState();
            return attempt(scanner::scanAll, task, true);
        }
    }

    private void openState(boolean fromNothing) {
        try {
            if (fromNothing) {
                formerRecords = Store.salvageOutputs(workspace.store(), Program.identity());
                Store.delete(workspace.store());
            }
            if (state == null) {
                state = new BuildState(Store.open(workspace.store(), Program.identity()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void closeState() {
        BuildState open = state;
        state = null;
        routes = null;
        sandbox = null;
        folder = null;
        if (open != null) {
            open.close();
        }
    }

    /**
     * An earlier preview may have shown drafts, or pages that have since been made private. Only a build that succeeds
     * is sure to take them out of its output, so after any other that output is deleted, and the build starts again.
     */
    private BuildResult build(Runnable scan, boolean warm) {
        if (inherited) {
            try {
                BuildResult first = tryBuild(scan, warm);
                inherited = !first.succeeded();
                if (first.succeeded()) {
                    return first;
                }
            } finally {
                if (inherited) {
                    discardInherited();
                }
            }
        }
        return tryBuild(scan, warm);
    }

    private void discardInherited() {
        inherited = false;
        closeState();
        try {
            workspace.discardOutput();
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotWrite(root, workspace.folder(), e));
        }
    }

    private boolean writesDespite(Problems problems) {
        return !problems.failures().hasGivenUp()
                && (options.has(BuildOptions.Flag.KEEP_GOING)
                        || (options.has(BuildOptions.Flag.SKIP_BROKEN_PAGES)
                                && problems.hasErrorsOnlyIn(scanner.layout()::isContent)));
    }

    private BuildResult tryBuild(Runnable scan, boolean warm) {
        outputCurrent = false;
        try {
            if (!options.has(BuildOptions.Flag.PREVIEW)) {
                new OutputGuard(root, output).checkPlace();
            }
            return withStore(scan, (open, problems) -> produce(open, problems, warm));
        } catch (SiteException e) {
            return BuildResult.refused(e.diagnostic());
        }
    }

    private BuildResult produce(BuildState open, Problems problems, boolean warm) throws IOException {
        OutputFolder known = warm && folder != null && folder.isIntact() ? folder : null;
        OutputFolder target = known != null
                ? known
                : new OutputFolder(
                        root, output, formerRecords.isEmpty() ? open.outputs().values() : formerRecords);
        formerRecords = List.of();
        folder = null;
        SitePlan sitePlan;
        // Planning keeps one core busy, so another looks at the output meanwhile.
        Workers.Running looking = workers.start(
                known == null ? 1 : 0, only -> target.lookAhead(open.outputs().values()));
        try (looking) {
            sitePlan = open.plan(scanner, options, workers, listener, problems);
        }
        if (options.has(BuildOptions.Flag.PREVIEW)) {
            routes = new SiteRoutes(sitePlan, open.store(), renderer, scanner.files(), options);
            sandbox = new SiteSandbox(sitePlan, open.store(), open.sources().formulas(), renderer, scanner.files());
            open.sources().formulas().warmUp(sitePlan.site().settings().markup());
        } else {
            SiteRoutes.announce(sitePlan, problems);
        }
        int pages = sitePlan.pages();
        try (var stage = new Stage(workspace.stage())) {
            var changes = new OutputChanges(open.outputs(), target, stage, known != null);
            var build = new BuildContext(
                    sitePlan, scanner.files(), open.sources(), open.store(), changes, problems, renderer, workers);
            var production = new Production(build, keyring, listener);
            production.make();
            boolean failed = problems.hasErrors() || (options.has(BuildOptions.Flag.STRICT) && problems.hasFaults());
            boolean writing = !failed || writesDespite(problems);
            Set<String> changed = writing ? production.commit(outputLock.writeLock()) : Set.of();
            int written = writing ? changes.written() : 0;
            folder = writing ? target : known;
            outputCurrent = writing;
            basePath = writing ? sitePlan.site().settings().base().path() : basePath;
            List<Problem> report = problems.report(scanner.files());
            return new BuildResult(
                    !failed,
                    pages,
                    open.parsed(),
                    production.rendered(),
                    written,
                    changed.size() - written,
                    sitePlan.heldBack(),
                    changed,
                    report);
        }
    }
}
