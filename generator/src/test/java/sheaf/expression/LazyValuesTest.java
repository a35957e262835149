package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Sequence;
import sheaf.text.Json;

class LazyValuesTest {
    /** Ten numbers, which remember what was asked of them. */
    private static final class Counted implements Sequence {
        final Set<Object> reads = new LinkedHashSet<>();

        @Override
        public Object at(int index) {
            reads.add(index);
            return index < 10 ? (Object) (long) index : null;
        }

        @Override
        public int size() {
            reads.add("size");
            return 10;
        }

        @Override
        public String identity() {
            return "numbers";
        }
    }

    /** An object that leads to others without end. */
    private record Page(long number) implements Fields {
        @Override
        public Object field(String name) {
            return switch (name) {
                case "number" -> number;
                case "next" -> new Page(number + 1);
                default -> Missing.VALUE;
            };
        }

        @Override
        public List<String> names() {
            return List.of("number", "next");
        }

        @Override
        public String identity() {
            return "page " + number;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bool:posts   ; True    ; [0]
            first:posts  ; 0       ; [0]
            posts.3      ; 3       ; [3]
            posts[12]    ; missing ; [12]
            posts[:2]    ; [0, 1]  ; [0, 1]
            posts[8:]    ; [8, 9]  ; [8, 9, 10]
            1 in posts   ; True    ; [0, 1]
            posts == []  ; False   ; [0]
            posts[-1]    ; 9       ; [size, 9]
            posts[-2:]   ; [8, 9]  ; [size, 8, 9]
            len:posts    ; 10      ; [size]
            """)
    void aSequenceIsAskedNoMoreThanIsNeeded(String text, String value, String reads) {
        var posts = new Counted();
        assertThat(new Host().with("posts", posts).show(text)).isEqualTo(value);
        assertThat(posts.reads).hasToString(reads);
    }

    @Test
    void iterationAndFingerprintsNeverAskTheSize() {
        var posts = new Counted();
        Values.fingerprint(posts, new Budget());
        assertThat(posts.reads).isEmpty();
        assertThat(Values.iterate(posts)).hasSize(10);
        assertThat(posts.reads).doesNotContain("size");
    }

    @Test
    void objectsAreEqualByIdentity() {
        Host host = new Host().with("a", new Page(1)).with("b", new Page(2));
        assertThat(host.show("[a.next == b, a == b, a == 'page 1', len:unique:[a.next, b], 'next' in a, keys:a]"))
                .isEqualTo("[True, False, False, 1, True, ['number', 'next']]");
    }

    @Test
    void onlyTheOutermostObjectsAreOpened() {
        assertThat(Json.write(Values.plain(List.of(new Page(1)), new Budget())))
                .isEqualTo("[{\"number\":1,\"next\":\"page 2\"}]");
    }

    @Test
    void fingerprintsTellKindsAndShapesApart() {
        String values =
                "[None, rain, '', 1, 1.0, '1', html:'1', True, 'True', [], {}, [[1], 2], [1, [2]], {1: 2}, 1s, 1..2, .now]";
        List<?> first = (List<?>) new Host().evaluate(values);
        assertThat(first.stream().map(value -> Values.fingerprint(value, new Budget())))
                .doesNotHaveDuplicates();
        assertThat(Values.fingerprint(first, new Budget()))
                .isEqualTo(Values.fingerprint(new Host().evaluate(values), new Budget()));
    }
}
