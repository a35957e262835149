package sheaf.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jetty.server.Handler;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.Builder;
import sheaf.serve.access.AuthorToken;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.access.SiteSecret;
import sheaf.serve.edit.Editor;
import sheaf.serve.handler.BrowserRoutes;
import sheaf.serve.handler.EditorRoutes;
import sheaf.serve.handler.IncomingLinks;
import sheaf.serve.handler.PageAdditions;
import sheaf.serve.handler.ReferrerLog;
import sheaf.serve.handler.SiteHandler;
import sheaf.serve.live.LiveSite;
import sheaf.serve.live.PreviewListener;
import sheaf.serve.live.Rebuilder;
import sheaf.serve.live.SiteAddress;
import sheaf.site.Lazy;
import sheaf.text.Percent;

/** One site of a server: its warm build, and the handlers that answer for it. Which hosts reach them is not its concern. */
final class ServedSite implements AutoCloseable {
    private final String origin;
    private final LiveSite site;
    private final Rebuilder rebuilder;
    private final @Nullable EditorRoutes editor;
    private final Handler handler;

    /**
     * Returns once the site is built, and is being watched if that was asked for. The build may have failed.
     *
     * @param origin the scheme, host and port of the site's absolute URLs
     * @param domains those from which a link is the site's own, beside the one that a request names
     * @throws SiteException if the site is not a folder that can be written to, or would publish the server's log
     */
    ServedSite(Path folder, String origin, Set<String> domains, ServerContext context, PreviewListener listener) {
        this.origin = origin;
        PreviewOptions options = context.options();
        site = new LiveSite(
                new Builder(folder, BuildOptions.preview(origin, options.drafts()), listener, context.workers()),
                listener);
        ReferrerLog referrers = context.referrers();
        if (referrers != null && site.isSource(referrers.file())) {
            site.close();
            throw referrers.amongSources();
        }
        rebuilder = new Rebuilder(site, listener);
        editor = options.edit() ? new EditorRoutes(new Editor(folder, site), AuthorToken.ofEnvironment(), site) : null;
        Handler routes = routes(options.watch(), new CsrfTokens(new Lazy<>(() -> SiteSecret.of(folder))));
        handler = referrers == null ? routes : new IncomingLinks(domains, referrers, routes);
        if (options.watch()) {
            rebuilder.start();
        } else {
            site.build();
        }
    }

    Handler handler() {
        return handler;
    }

    SiteAddress address() {
        return new SiteAddress(
                origin + Percent.encode(site.basePath()), editor == null ? null : origin + editor.entrance());
    }

    @Override
    public void close() {
        rebuilder.close();
        site.close();
    }

    /** A request goes to the first that takes it. */
    private Handler routes(boolean watch, CsrfTokens tokens) {
        List<Handler> handlers = new ArrayList<>(List.of(new BrowserRoutes(site.log())));
        if (editor != null) {
            handlers.add(editor);
        }
        handlers.add(new SiteHandler(site, new PageAdditions(watch), tokens, editor));
        return new Handler.Sequence(handlers);
    }
}
