package sheaf.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DigestTest {
    @Property(seed = "12")
    void aStreamHasTheDigestOfItsBytes(@ForAll byte[] bytes) throws IOException {
        assertThat(Digest.of(new ByteArrayInputStream(bytes))).isEqualTo(Digest.of(bytes));
    }

    @Test
    void similarTextsDiffer() {
        Set<Long> seen = new HashSet<>();
        for (int i = 0; i < 20_000; i++) {
            seen.add(Digest.of("post-" + i));
            seen.add(Digest.of("x".repeat(60) + i));
        }
        assertThat(seen).hasSize(40_000);
        assertThat(Digest.of("")).isNotEqualTo(Digest.of("\0"));
    }

    @Test
    void orderAndBoundariesCount() {
        assertThat(List.of(of("a", "b"), of("b", "a"), of("ab", ""), of("", "ab")))
                .doesNotHaveDuplicates();
    }

    private static long of(String first, String second) {
        return Digest.mix(Digest.mix(0, first), second);
    }
}
