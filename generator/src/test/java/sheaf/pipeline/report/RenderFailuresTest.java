package sheaf.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

class RenderFailuresTest {
    private static final Diagnostic ENDLESS = Diagnostic.error(
                    new Position("page.html", 1, 1), "this takes too long", "Do less.")
            .withKind(Diagnostic.Kind.LIMIT);
    private static final Diagnostic WRONG =
            Diagnostic.error(new Position("page.html", 2, 1), "this is the limit of my patience", "Do not.");

    @Test
    void theErrorsAreTheSameInWhateverOrderPagesAreRendered() {
        List<Integer> pages = new ArrayList<>(IntStream.range(10, 60).boxed().toList());
        for (int seed = 0; seed < 50; seed++) {
            Collections.shuffle(pages, new Random(seed));
            var failures = new RenderFailures();
            for (int page : pages) {
                String path = page + "/index.html";
                // Some pages were already under way when rendering was given up.
                if (failures.isWorthTrying(path) || page % 7 == 0) {
                    failures.add(path, "", page % 2 == 0 ? ENDLESS : WRONG);
                }
            }

            String stopped = "Rendering stopped once 8 pages had passed a limit, so there may be more.";
            assertThat(failures.errorsBesides(Set.of()))
                    .containsExactly(
                            ENDLESS.withNote("Met while rendering /10/ and 7 other pages, 8 in all.")
                                    .withNote(stopped),
                            WRONG.withNote("Met while rendering /11/ and 6 other pages, 7 in all.")
                                    .withNote(stopped));
        }
    }

    @Test
    void otherErrorsNeverStopRendering() {
        var failures = new RenderFailures();
        IntStream.range(10, 60).forEach(page -> failures.add(page + "/index.html", "", WRONG));

        assertThat(failures.hasGivenUp()).isFalse();
        assertThat(failures.errorsBesides(Set.of()))
                .containsExactly(WRONG.withNote("Met while rendering /10/ and 49 other pages, 50 in all."));
    }
}
