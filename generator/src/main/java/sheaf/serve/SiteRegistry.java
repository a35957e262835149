package sheaf.serve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.pipeline.report.Problem;
import sheaf.serve.SiteFile.Service;
import sheaf.serve.http.HostRouter;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.SiteAddress;

/** Keeps a site running for each INI file of a folder. Whatever goes wrong with one of them stays with that one. */
final class SiteRegistry implements AutoCloseable {
    /** The files are read again and again, since no watcher sees through links or waits for a folder to appear. */
    private static final Duration PERIOD = Duration.ofSeconds(1);

    /** A file that has no fault of its own, and what it asks for. */
    private record Application(Path file, SiteFile text, Service service) {}

    private final Path folder;
    private final ServerContext context;
    private final HostRouter router;
    private final PreviewListener listener;

    /** What each file was granted. No two have a domain or a location in common. */
    private final Map<Path, Service> granted = new TreeMap<>();

    private final Map<Path, ServedSite> running = new HashMap<>();
    private final Thread follower = new Thread(this::reviseUntilClosed, "sheaf-sites");
    private final CountDownLatch closed = new CountDownLatch(1);

    /** The faults of this revision and of the last. One that persists is reported only once. */
    private Set<Problem> faults = new HashSet<>();

    private Set<Problem> earlierFaults = Set.of();

    SiteRegistry(Path folder, ServerContext context, HostRouter router, PreviewListener listener) {
        this.folder = folder;
        this.context = context;
        this.router = router;
        this.listener = listener;
    }

    /**
     * Starts the sites that can be started, and gives their addresses.
     *
     * @throws SiteException if the folder cannot be read, or no site runs and the folder is not to be watched
     */
    List<SiteAddress> open() {
        List<SiteAddress> started = revise(files());
        if (started.isEmpty()) {
            Position place = Position.of(folder.toString());
            String message = "there is no site here that can be served";
            String hint = "Each needs a file NAME.ini here, with location = FOLDER under the heading [service].";
            if (!context.options().watch()) {
                throw new SiteException(place, message, hint);
            }
            listener.trouble(Diagnostic.warning(place, message, hint));
        }
        return started;
    }

    /** From now on, starts and stops sites as their files come, change and go. */
    void follow() {
        follower.start();
    }

    /** Waits for a build in hand to end. An interrupt would close its files under it. */
    @Override
    public void close() {
        closed.countDown();
        try {
            follower.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List.copyOf(granted.keySet()).forEach(this::stop);
    }

    private void reviseUntilClosed() {
        try {
            while (!closed.await(PERIOD.toMillis(), TimeUnit.MILLISECONDS)) {
                earlierFaults = faults;
                faults = new HashSet<>();
                try {
                    List<SiteAddress> started = revise(files());
                    if (!started.isEmpty()) {
                        listener.serving(started);
                    }
                } catch (SiteException e) {
                    report(new Problem(e.diagnostic(), ""));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private NavigableSet<Path> files() {
        NavigableSet<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder, "[!.]*" + SiteFile.EXTENSION)) {
            listed.forEach(files::add);
            return files;
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(folder.toString(), e));
        } catch (DirectoryIteratorException e) {
            throw new SiteException(FileFaults.cannotRead(folder.toString(), requireNonNull(e.getCause())));
        }
    }

    /** Everything stops before anything starts, so that a domain can pass from one site to another. */
    private List<SiteAddress> revise(NavigableSet<Path> files) {
        granted.keySet().stream().filter(file -> !files.contains(file)).toList().forEach(this::stop);
        List<Application> applications = new ArrayList<>();
        for (Path file : files) {
            Application application = read(file);
            if (application != null) {
                applications.add(application);
                if (!application.service().equals(granted.get(file))) {
                    stop(file);
                }
            }
        }
        applications.removeIf(application -> running.containsKey(application.file()));
        List<SiteAddress> started = new ArrayList<>();
        for (Application application : applications) {
            try {
                started.add(start(application));
            } catch (SiteException e) {
                report(application.text().locate(e.diagnostic()));
            }
        }
        return started;
    }

    /** Null if the file has a fault, which leaves its site as it was. */
    private @Nullable Application read(Path file) {
        SiteFile text = null;
        try {
            text = new SiteFile(file);
            return new Application(file, text, text.service());
        } catch (SiteException e) {
            report(text == null ? new Problem(e.diagnostic(), "") : text.locate(e.diagnostic()));
            return null;
        }
    }

    private SiteAddress start(Application application) {
        Path file = application.file();
        Service service = application.service();
        if (!granted.containsKey(file)) {
            granted.forEach((other, theirs) -> checkApart(application, other, theirs));
            granted.put(file, service);
            router.reserve(service.domains());
        }
        if (!Files.isDirectory(service.location())) {
            throw application
                    .text()
                    .fault(
                            SiteFile.LOCATION,
                            "there is no folder " + service.location(),
                            "Check the path. A relative one starts at this file.");
        }
        String origin = service.origin() != null
                ? service.origin()
                : context.webServer().origin(service.domains().iterator().next());
        var site = new ServedSite(
                service.location(), origin, service.domains(), context, listener.forSite(SiteFile.nameOf(file)));
        running.put(file, site);
        router.route(service.domains(), site.handler());
        return site.address();
    }

    /** Two editors of one folder would not take turns, so a folder is served only once. */
    private static void checkApart(Application application, Path other, Service theirs) {
        SiteFile text = application.text();
        if (theirs.location().equals(application.service().location())) {
            throw text.fault(
                    SiteFile.LOCATION,
                    other.getFileName() + " serves this folder already",
                    "To give a site more names, add them to the domains there.");
        }
        for (String domain : application.service().domains()) {
            if (theirs.domains().contains(domain)) {
                throw text.fault(
                        SiteFile.DOMAINS,
                        other.getFileName() + " has the domain " + domain + " already",
                        "Take it out of one of the two files.");
            }
        }
    }

    private void stop(Path file) {
        Service service = granted.remove(file);
        if (service != null) {
            router.release(service.domains());
        }
        ServedSite site = running.remove(file);
        if (site != null) {
            try {
                site.close();
            } catch (UncheckedIOException e) {
                listener.trouble(Diagnostic.warning(
                        Position.of(file.toString()), "the site did not stop cleanly: " + e.getMessage(), ""));
            }
        }
    }

    private void report(Problem fault) {
        if (faults.add(fault) && !earlierFaults.contains(fault)) {
            listener.faulted(fault);
        }
    }
}
