package sheaf.serve;

import sheaf.build.BuildOptions;
import sheaf.build.Builder;
import sheaf.diagnostic.SiteException;
import sheaf.site.Lazy;
import sheaf.text.Percent;

/** A running preview of one site. */
public final class PreviewServer implements AutoCloseable {
    private final Endpoint endpoint;
    private final LiveSite site;
    private final Rebuilder rebuilder;

    private PreviewServer(Endpoint endpoint, Builder builder, PreviewListener listener) {
        this.endpoint = endpoint;
        site = new LiveSite(builder, listener);
        rebuilder = new Rebuilder(site, listener);
    }

    /**
     * Returns once the site is built and served, and is being watched if that was asked for. The build may have failed.
     *
     * @throws SiteException if the port cannot be had, or the site is not a folder that can be written to
     */
    public static PreviewServer start(PreviewOptions options, PreviewListener listener) {
        var endpoint = new Endpoint(options.bind(), options.port());
        try {
            var builder =
                    new Builder(options.site(), BuildOptions.preview(endpoint.origin(), options.drafts()), listener);
            var preview = new PreviewServer(endpoint, builder, listener);
            preview.serve(options.watch(), new CsrfTokens(new Lazy<>(() -> SiteSecret.of(options.site()))));
            return preview;
        } catch (SiteException e) {
            endpoint.close();
            throw e;
        }
    }

    private void serve(boolean watch, CsrfTokens tokens) {
        if (watch) {
            rebuilder.start();
        } else {
            site.build();
        }
        endpoint.start(new BrowserRoutes(site.log()), new SiteHandler(site, new PageAdditions(watch), tokens));
    }

    /** The address of the site's home page. */
    public String url() {
        return endpoint.origin() + Percent.encode(site.basePath());
    }

    /** Waits until the preview is closed. */
    public void join() throws InterruptedException {
        endpoint.join();
    }

    @Override
    public void close() {
        endpoint.close();
        rebuilder.close();
        site.close();
    }
}
