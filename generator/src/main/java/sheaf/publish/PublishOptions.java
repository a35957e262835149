package sheaf.publish;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.pipeline.BuildOptions;
import sheaf.site.settings.BaseUrl;

/**
 * How to publish. There is no way to ask for drafts, or to go on after an error.
 *
 * @param baseUrl takes the place of the one in {@code site.ini}
 * @param strict whether warnings fail the build
 * @param dryRun whether to leave the target as it is
 * @param force whether to send every file, even over those that Sheaf did not send
 */
public record PublishOptions(@Nullable BaseUrl baseUrl, boolean strict, boolean dryRun, boolean force) {
    BuildOptions forBuild() {
        return new BuildOptions(null, baseUrl, null, strict ? Set.of(BuildOptions.Flag.STRICT) : Set.of());
    }
}
