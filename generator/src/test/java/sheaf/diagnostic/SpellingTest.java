package sheaf.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> KNOWN = List.of("title", "base_url", "theme", "tags", "tabs");

    @ParameterizedTest
    @CsvSource({"base_ulr,base_url", "TITEL,title", "baseurl,base_url", "themes,theme", "tas,tabs", "tags,tags"})
    void findsTheNearestName(String typed, String meant) {
        assertThat(Spelling.nearest(typed, KNOWN)).contains(meant);
    }

    @Test
    void suggestsNothingThatIsFarOff() {
        assertThat(Spelling.suggest("author", KNOWN, "Remove it.")).isEqualTo("Remove it.");
        assertThat(Spelling.suggest("titl", KNOWN, "Remove it.")).isEqualTo("Did you mean \"title\"?");
    }

    @Property(seed = "13")
    void theOrderOfTheNamesDoesNotCount(
            @ForAll @Size(min = 1, max = 8)
                    List<@CharRange(from = 'a', to = 'c') @StringLength(max = 6) String> names) {
        List<String> known = new ArrayList<>(names.subList(1, names.size()));
        Optional<String> nearest = Spelling.nearest(names.get(0), known);
        Collections.reverse(known);
        assertThat(Spelling.nearest(names.get(0), known)).isEqualTo(nearest);
    }
}
