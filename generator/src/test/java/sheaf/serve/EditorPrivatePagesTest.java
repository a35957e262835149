package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.pipeline.BuildOptions;
import sheaf.pipeline.Builder;
import sheaf.serve.edit.Editor;
import sheaf.serve.edit.screen.ShownPage;
import sheaf.serve.live.LiveSite;

/** A server takes passphrases only from its environment, so this puts an editor together without one. */
class EditorPrivatePagesTest {
    @Test
    void theFormThatAsksForThePassphraseLeadsToTheSource(@TempDir Path folder) throws IOException {
        RunningSite files = new RunningSite(folder).put("content/diary.md", "---\nencrypt: home\n---\nAcorns");
        var options = new BuildOptions(
                null,
                null,
                null,
                Set.of(BuildOptions.Flag.PREVIEW),
                BuildOptions.DEFAULT.passphrases().with("home", "five or six random words"));
        try (var site = new LiveSite(new Builder(folder, options, files), files)) {
            assertThat(site.build().succeeded()).isTrue();
            ShownPage page = new Editor(folder, site).page("diary/index.html").orElseThrow();
            assertThat(page.path()).isEqualTo("diary.md");
            assertThat(page.html()).doesNotContain("Acorns");
        }
    }
}
