package sheaf.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sheaf.data.Ini;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.pipeline.work.BuildListener;
import sheaf.publish.git.Git;
import sheaf.publish.target.Change;
import sheaf.publish.target.Publication;
import sheaf.publish.target.PublishTarget;
import sheaf.publish.target.Release;
import sheaf.site.settings.Setting;
import sheaf.site.settings.SettingsReader;

/** Publishes one site. Its methods throw {@link SiteException} for what is wrong with the target. */
public final class Publisher {
    private final Path root;
    private final PublishOptions options;
    private final BuildListener listener;

    public Publisher(Path site, PublishOptions options, BuildListener listener) {
        root = RealPaths.site(site);
        this.options = options;
        this.listener = listener;
    }

    /** The target that {@code site.ini} names. */
    public Optional<PublishTarget> usualTarget() {
        return setting(Setting.TARGET).map(entry -> Targets.parse(entry.value(), root, entry.position()));
    }

    /** A warning if there is no {@code base_url}. The preview works without one, so the author may not have noticed. */
    public Optional<Diagnostic> caution() {
        return options.baseUrl() != null || setting(Setting.BASE_URL).isPresent()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        Position.of(Layout.SETTINGS),
                        "there is no base_url, so feeds and the sitemap will point to " + Setting.BASE_URL.fallback(),
                        "Set it under [site], or give --base-url."));
    }

    /**
     * Builds the site and brings the target up to date with it. No other build can change the output meanwhile.
     *
     * @param onBuilt hears of the build before anything is sent
     * @param onWarning hears of what stays at the target though the site no longer has it
     * @return the changes, in the order in which they are made; nothing if the build failed
     */
    public Optional<List<Change>> publish(
            PublishTarget target, Consumer<BuildResult> onBuilt, Consumer<Diagnostic> onWarning) {
        try (var builder = new Builder(root, options.forBuild(), listener)) {
            target.check(root, builder.output());
            BuildResult result = builder.build();
            onBuilt.accept(result);
            if (result.succeeded() && result.pages() == 0 && Layout.settings(root) == null) {
                throw new SiteException(
                        Position.of(root.toString()),
                        "this folder has no pages and no site.ini, so publishing it would empty the target",
                        "Run this in the site's folder, or name that with --site.");
            }
            if (!result.succeeded()) {
                return Optional.empty();
            }
            var release = new Release(
                    root,
                    builder.output(),
                    builder.digests(),
                    options.forBuild().now());
            return Optional.of(send(target, release, onWarning));
        } catch (IOException e) {
            throw failure(target, e);
        } catch (UncheckedIOException e) {
            throw failure(target, requireNonNull(e.getCause()));
        }
    }

    private Optional<Ini.Entry> setting(Setting setting) {
        try {
            return SettingsReader.entry(Layout.settings(root), setting);
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(Layout.SETTINGS, e));
        }
    }

    private List<Change> send(PublishTarget target, Release release, Consumer<Diagnostic> onWarning)
            throws IOException {
        try (Publication publication = target.compare(release, options.force())) {
            if (!options.dryRun()) {
                publication.apply(listener);
            }
            publication.left().forEach(path -> onWarning.accept(leftWarning(target, path)));
            return publication.changes();
        }
    }

    private static Diagnostic leftWarning(PublishTarget target, String path) {
        return Diagnostic.warning(
                Position.of(target.shown()),
                path + " has left the site, but stays at the target, since Sheaf did not put it there",
                "Delete it there if it should go.");
    }

    private static SiteException failure(PublishTarget target, IOException cause) {
        String file = cause instanceof FileSystemException refused && refused.getFile() != null
                ? " at " + refused.getFile()
                : "";
        String said = cause instanceof Git.Failure git && !git.said().isEmpty() ? git.said() + "\n" : "";
        return new SiteException(
                Position.of(target.shown()),
                "cannot publish: " + FileFaults.reason(cause) + file,
                said + "Mend that and publish again. The next run completes whatever this one began.");
    }
}
