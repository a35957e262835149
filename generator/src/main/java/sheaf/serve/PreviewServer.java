package sheaf.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.Handler;
import org.jspecify.annotations.Nullable;
import sheaf.build.BuildOptions;
import sheaf.build.Builder;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.serve.edit.Editor;
import sheaf.site.Lazy;
import sheaf.text.Percent;

/** A running preview of one site. */
public final class PreviewServer implements AutoCloseable {
    private final Endpoint endpoint;
    private final LiveSite site;
    private final Rebuilder rebuilder;
    private final @Nullable EditorRoutes editor;

    private PreviewServer(Endpoint endpoint, Builder builder, PreviewOptions options, PreviewListener listener) {
        this.endpoint = endpoint;
        site = new LiveSite(builder, listener);
        rebuilder = new Rebuilder(site, listener);
        editor = options.edit()
                ? new EditorRoutes(new Editor(options.site(), site), Admission.ofEnvironment(), site)
                : null;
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
            var preview = new PreviewServer(endpoint, builder, options, listener);
            if (options.edit() && endpoint.isShared()) {
                listener.trouble(Diagnostic.warning(
                        Position.of("sheaf"),
                        "other machines can reach the editor, and its token and pages travel unencrypted",
                        "Sheaf has no TLS. Put a proxy that has it in front, and let Sheaf listen on 127.0.0.1."));
            }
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
        List<Handler> handlers = new ArrayList<>(List.of(new BrowserRoutes(site.log())));
        if (editor != null) {
            handlers.add(editor);
        }
        handlers.add(new SiteHandler(site, new PageAdditions(watch), tokens, editor));
        endpoint.start(handlers.toArray(Handler[]::new));
    }

    /** The address of the site's home page. */
    public String url() {
        return endpoint.origin() + Percent.encode(site.basePath());
    }

    /** The link that lets a browser into the editor, if there is one. It holds the token. */
    public Optional<String> editorUrl() {
        return Optional.ofNullable(editor).map(routes -> endpoint.origin() + routes.entrance());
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
