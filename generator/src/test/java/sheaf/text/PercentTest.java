package sheaf.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PercentTest {
    @Test
    void encodesAllButWhatIsSafeInAPath() {
        assertThat(Percent.encode("/a-b_c.d~/50% é#?+")).isEqualTo("/a-b_c.d~/50%25%20%C3%A9%23%3F%2B");
    }

    @Test
    void leavesPlusAndStrayPercentSigns() {
        assertThat(Percent.decode("a+b 50% é%c3%a9 %4")).isEqualTo("a+b 50% éé %4");
    }

    @Property(seed = "10")
    void decodingUndoesEncoding(@ForAll String path) {
        assertThat(Percent.decode(Percent.encode(path))).isEqualTo(path);
    }
}
