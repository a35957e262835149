package sheaf.serve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.work.Workers;
import sheaf.serve.handler.ReferrerLog;
import sheaf.serve.http.HostRouter;
import sheaf.serve.http.WebServer;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.SiteAddress;

/** A running preview of one site, or of several. */
public final class PreviewServer implements AutoCloseable {
    private final ServerContext context;

    /** Ends the builds and the watching. */
    private final Runnable closeSites;

    private PreviewServer(ServerContext context, Runnable closeSites) {
        this.context = context;
        this.closeSites = closeSites;
    }

    /**
     * Returns once the site is built and served, and is being watched if that was asked for. The build may have failed.
     *
     * @throws SiteException if the port or the log cannot be had, or the site is not a folder that can be written to
     */
    public static PreviewServer ofSite(Path folder, PreviewOptions options, PreviewListener listener) {
        return start(options, listener, context -> {
            WebServer webServer = context.webServer();
            var site = new ServedSite(folder, webServer.origin(), Set.of(), context, listener);
            webServer.start(webServer.guard(site.handler()));
            listener.serving(List.of(site.address()));
            return new PreviewServer(context, site::close);
        });
    }

    /**
     * The same for the sites that the INI files of a folder describe. One that cannot be served is reported and left out.
     *
     * @throws SiteException if the port, the log or the folder cannot be had, or there is nothing to serve or wait for
     */
    public static PreviewServer ofSites(Path folder, PreviewOptions options, PreviewListener listener) {
        return start(options, listener, context -> {
            var router = new HostRouter();
            var sites = new SiteRegistry(folder, context, router, listener);
            List<SiteAddress> addresses = sites.open();
            context.webServer().start(router);
            listener.serving(addresses);
            if (options.watch()) {
                sites.follow();
            }
            return new PreviewServer(context, sites::close);
        });
    }

    private static PreviewServer start(
            PreviewOptions options, PreviewListener listener, Function<ServerContext, PreviewServer> serve) {
        Path log = options.referrers();
        ReferrerLog referrers = log == null ? null : new ReferrerLog(log, listener::trouble);
        var context =
                new ServerContext(options, new WebServer(options.bind(), options.port()), new Workers(), referrers);
        if (options.edit() && context.webServer().isShared()) {
            listener.trouble(Diagnostic.warning(
                    Position.of("sheaf"),
                    "other machines can reach the editor, and its token and pages travel unencrypted",
                    "Sheaf has no TLS. Put a proxy that has it in front, and let Sheaf listen on 127.0.0.1."));
        }
        try {
            return serve.apply(context);
        } catch (SiteException e) {
            context.webServer().close();
            context.workers().close();
            throw e;
        }
    }

    /** Waits until the preview is closed. */
    public void join() throws InterruptedException {
        context.webServer().join();
    }

    @Override
    public void close() {
        context.webServer().close();
        closeSites.run();
        context.workers().close();
    }
}
