package sheaf;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.BuildResult;
import sheaf.pipeline.Builder;
import sheaf.pipeline.produce.Passphrases;
import sheaf.pipeline.report.Problem;
import sheaf.pipeline.work.BuildListener;
import sheaf.site.settings.BaseUrl;

/**
 * A site, with the options to build it. Each method that sets an option gives a new object.
 *
 * <pre>{@code
 * Report report = Sheaf.open(Path.of("my-site")).strict().build();
 * }</pre>
 */
public final class Sheaf {
    private final Path site;
    private final BuildOptions options;

    private Sheaf(Path site, BuildOptions options) {
        this.site = site;
        this.options = options;
    }

    /** Reads nothing yet. */
    public static Sheaf open(Path site) {
        return new Sheaf(site, BuildOptions.DEFAULT);
    }

    /** Writes to this folder, in place of {@code public} in the site. */
    public Sheaf output(Path folder) {
        return new Sheaf(
                site,
                new BuildOptions(folder, options.baseUrl(), options.clock(), options.flags(), options.passphrases()));
    }

    /**
     * Builds for this URL, in place of the one in {@code site.ini}.
     *
     * @throws IllegalArgumentException if it is not an {@code http} or {@code https} URL
     */
    public Sheaf baseUrl(String url) {
        BaseUrl base = BaseUrl.parse(url).orElseThrow(() -> new IllegalArgumentException("not a base URL: " + url));
        return new Sheaf(
                site,
                new BuildOptions(options.output(), base, options.clock(), options.flags(), options.passphrases()));
    }

    /** Takes this to be the present. */
    public Sheaf clock(Instant now) {
        return new Sheaf(
                site,
                new BuildOptions(options.output(), options.baseUrl(), now, options.flags(), options.passphrases()));
    }

    /** Encrypts the pages that say {@code encrypt: notebook} with this, in place of the environment's passphrase. */
    public Sheaf passphrase(String notebook, String passphrase) {
        Passphrases more = options.passphrases().with(notebook, passphrase);
        return new Sheaf(
                site, new BuildOptions(options.output(), options.baseUrl(), options.clock(), options.flags(), more));
    }

    /** Publishes drafts and future posts too. */
    public Sheaf drafts() {
        return with(BuildOptions.Flag.DRAFTS);
    }

    /** Trusts nothing that earlier builds stored. */
    public Sheaf clean() {
        return with(BuildOptions.Flag.CLEAN);
    }

    /** Lets warnings fail the build. */
    public Sheaf strict() {
        return with(BuildOptions.Flag.STRICT);
    }

    /** Writes the pages that work even if others do not. */
    public Sheaf keepGoing() {
        return with(BuildOptions.Flag.KEEP_GOING);
    }

    /** Builds the site, after any other build of it has ended. What is wrong with the site is in the report, and is not thrown. */
    public Report build() {
        BuildResult result = Builder.buildOnce(site, options, BuildListener.SILENT);
        List<Message> warnings = new ArrayList<>();
        List<Message> errors = new ArrayList<>();
        for (Problem problem : result.problems()) {
            Diagnostic found = problem.diagnostic();
            Position at = found.position();
            (found.isError() ? errors : warnings)
                    .add(new Message(at.path(), at.line(), at.column(), found.message(), found.hint()));
        }
        return new Report(
                result.succeeded(),
                result.pages(),
                result.parsed(),
                result.rendered(),
                result.written(),
                result.removed(),
                List.copyOf(warnings),
                List.copyOf(errors));
    }

    private Sheaf with(BuildOptions.Flag flag) {
        Set<BuildOptions.Flag> flags = EnumSet.of(flag);
        flags.addAll(options.flags());
        return new Sheaf(
                site,
                new BuildOptions(options.output(), options.baseUrl(), options.clock(), flags, options.passphrases()));
    }
}
