package sheaf.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.pipeline.produce.Passphrases;
import sheaf.site.settings.BaseUrl;
import sheaf.site.settings.Settings;

/**
 * How to build.
 *
 * @param output null for {@code public} in the site
 * @param baseUrl takes the place of the one in {@code site.ini}; a preview takes only its origin
 * @param clock null for {@code SOURCE_DATE_EPOCH} or else the present
 */
public record BuildOptions(
        @Nullable Path output,
        @Nullable BaseUrl baseUrl,
        @Nullable Instant clock,
        Set<Flag> flags,
        Passphrases passphrases) {
    public static final BuildOptions DEFAULT = new BuildOptions(null, null, null, Set.of());

    private static final String CLOCK_VARIABLE = "SOURCE_DATE_EPOCH";

    /** What can be switched on. */
    public enum Flag {
        /** Publish drafts and future posts. */
        DRAFTS,
        /** Trust nothing stored. */
        CLEAN,
        /** Let warnings fail the build. */
        STRICT,
        /** Write what works even if there are errors. */
        KEEP_GOING,
        /** The same, but only if every error is in the content, and none in a template or the settings. */
        SKIP_BROKEN_PAGES,
        /** Keep a store and an output of its own, so that other builds can run beside it. */
        PREVIEW
    }

    /** With the passphrases that the environment has. */
    public BuildOptions(@Nullable Path output, @Nullable BaseUrl baseUrl, @Nullable Instant clock, Set<Flag> flags) {
        this(output, baseUrl, clock, flags, Passphrases.ENVIRONMENT);
    }

    /** For a server at an origin such as {@code http://127.0.0.1:8000}. */
    public static BuildOptions preview(String origin, boolean drafts) {
        return new BuildOptions(
                null,
                new BaseUrl(origin, "/"),
                null,
                drafts
                        ? Set.of(Flag.PREVIEW, Flag.SKIP_BROKEN_PAGES, Flag.DRAFTS)
                        : Set.of(Flag.PREVIEW, Flag.SKIP_BROKEN_PAGES));
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    Settings apply(Settings settings) {
        if (baseUrl == null) {
            return settings;
        }
        return has(Flag.PREVIEW)
                ? settings.at(new BaseUrl(baseUrl.origin(), settings.base().path()))
                        .served()
                : settings.at(baseUrl);
    }

    /**
     * The time that a build takes to be the present.
     *
     * @throws SiteException if the environment names one that cannot be read
     */
    public Instant now() {
        String epoch = requireNonNullElse(System.getenv(CLOCK_VARIABLE), "").strip();
        if (clock != null || epoch.isEmpty()) {
            return clock != null ? clock : Instant.now();
        }
        if (epoch.length() > 11 || !epoch.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new SiteException(
                    Position.of(CLOCK_VARIABLE),
                    "\"" + epoch + "\" is not a time",
                    "Give whole seconds since 1970, or unset it.");
        }
        return Instant.ofEpochSecond(Long.parseLong(epoch));
    }
}
