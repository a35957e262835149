package sheaf.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class TokenizerTest {
    /** Each example's text, and its words with spaces between. */
    static Map<String, String> examples() throws IOException {
        Map<String, String> examples = new LinkedHashMap<>();
        try (InputStream in = TokenizerTest.class.getResourceAsStream("words.tsv")) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .forEach(cells -> examples.put(cells[0], cells[1]));
        }
        return examples;
    }

    static String words(String text) {
        var words = new StringJoiner(" ");
        new Tokenizer((bytes, from, to, hash) -> words.add(new String(bytes, from, to - from, UTF_8)))
                .scan(text.getBytes(UTF_8));
        return words.toString();
    }

    @Test
    void givesTheWordsOfEachExample() throws IOException {
        examples().forEach((text, words) -> assertThat(words(text)).as(text).isEqualTo(words));
    }

    @Test
    void aWordHasOneHashHoweverItIsWritten() {
        Set<Long> hashes = new HashSet<>();

        new Tokenizer((bytes, from, to, hash) -> hashes.add(hash)).scan("cafe Cafe CAFE café cafe".getBytes(UTF_8));

        assertThat(hashes).hasSize(1);
    }
}
