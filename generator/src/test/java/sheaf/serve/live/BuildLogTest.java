package sheaf.serve.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BuildLogTest {
    @Test
    void keepsNeitherPagesNorShards() {
        var log = new BuildLog();
        log.add("/notes/", List.of("a/index.html", "style.css", "search/shards/w1-0af3.bin"), List.of());
        assertThat(log.since(0).files()).containsExactly("/notes/style.css");
    }
}
