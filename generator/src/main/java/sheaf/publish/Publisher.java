package sheaf.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sheaf.data.Ini;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Address;
import sheaf.files.FileFaults;
import sheaf.files.Layout;
import sheaf.files.RealPaths;
import sheaf.files.Volume;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.pipeline.work.BuildListener;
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
    public Optional<Destination> usualDestination() {
        return setting(Setting.TARGET).map(entry -> Destination.parse(entry.value(), root, entry.position()));
    }

    /** A warning if the site does not say where it will live, which a preview never shows. */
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
            Destination destination, Consumer<BuildResult> onBuilt, Consumer<Diagnostic> onWarning) {
        try (var builder = new Builder(root, options.forBuild(), listener)) {
            if (destination instanceof Destination.Place place) {
                new TargetGuard(root, builder.output(), place).check();
            }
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
            Target target = send(destination, new Release(builder.output(), builder.digests()));
            target.left().forEach(path -> onWarning.accept(leftWarning(destination, path)));
            return Optional.of(target.changes());
        } catch (IOException e) {
            throw failure(destination, e);
        } catch (UncheckedIOException e) {
            throw failure(destination, requireNonNull(e.getCause()));
        }
    }

    private Optional<Ini.Entry> setting(Setting setting) {
        try {
            return SettingsReader.entry(Layout.settings(root), setting);
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(Layout.SETTINGS, e));
        }
    }

    private Target send(Destination destination, Release release) throws IOException {
        if (destination instanceof Destination.Branch branch) {
            return update(new BranchTarget(branch, SiteRepository.around(new Git(root, Map.of())), release));
        }
        Address address = ((Destination.Place) destination).address();
        if (address instanceof Address.Zip zip) {
            return update(new ZipTarget(
                    destination,
                    zip,
                    release,
                    options.force(),
                    options.forBuild().now()));
        }
        try (Volume volume = address.open(Position.of(destination.shown()))) {
            return update(new FolderTarget(destination, volume, release, options.force()));
        }
    }

    private Target update(Target target) throws IOException {
        if (!options.dryRun()) {
            target.apply(listener);
        }
        return target;
    }

    private static Diagnostic leftWarning(Destination destination, String path) {
        return Diagnostic.warning(
                Position.of(destination.shown()),
                path + " has left the site, but stays at the target, since Sheaf did not put it there",
                "Delete it there if it should go.");
    }

    private static SiteException failure(Destination destination, IOException cause) {
        String file = cause instanceof FileSystemException refused && refused.getFile() != null
                ? " at " + refused.getFile()
                : "";
        String said = cause instanceof Git.Failure git && !git.said().isEmpty() ? git.said() + "\n" : "";
        return new SiteException(
                Position.of(destination.shown()),
                "cannot publish: " + FileFaults.reason(cause) + file,
                said + "Mend that and publish again. The next run completes whatever this one began.");
    }
}
