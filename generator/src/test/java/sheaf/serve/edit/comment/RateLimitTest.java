package sheaf.serve.edit.comment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    @Test
    void eachUseCountsAgainstItsSenderForOneSpan() {
        var limit = new RateLimit(2, Duration.ofSeconds(60));
        limit.count("wren", Instant.ofEpochSecond(0));
        limit.count("wren", Instant.ofEpochSecond(30));

        assertThat(limit.allows("rook", Instant.ofEpochSecond(59))).isTrue();
        assertThat(limit.allows("wren", Instant.ofEpochSecond(59))).isFalse();
        assertThat(limit.allows("wren", Instant.ofEpochSecond(60))).isTrue();
    }
}
