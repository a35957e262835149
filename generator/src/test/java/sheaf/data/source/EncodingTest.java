package sheaf.data.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static byte[] rewrite(byte[] old, String text) {
        return Encoding.of(old).write("a.md", text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void keepsTheEncodingTheMarkAndTheLineEnds(String name, boolean marked) {
        Charset charset = Charset.forName(name);
        String mark = marked ? "\uFEFF" : "";
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] old = (mark + "Café one" + end + "two" + end).getBytes(charset);
            assertThat(rewrite(old, "Café one\n\nnew “line”\n"))
                    .isEqualTo((mark + "Café one" + end + end + "new “line”" + end).getBytes(charset));
        }
    }

    @Test
    void eachOldLineKeepsItsOwnEnd() {
        byte[] old = "a\r\nb\nc\r\nd\r\n".getBytes(UTF_8);
        assertThat(rewrite(old, "new\na\nb\nd\n")).asString(UTF_8).isEqualTo("new\r\na\r\nb\nd\r\n");
        assertThat(rewrite(old, "a\nchanged\nc\nd\n")).asString(UTF_8).isEqualTo("a\r\nchanged\nc\r\nd\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Café 日本\n", "Ã©\n", "éééèà\n"})
    void textThatTheOldEncodingWouldChangeIsWrittenAsUtf8(String text) {
        byte[] old = "Café\r\n".getBytes(Charset.forName("windows-1252"));
        assertThat(rewrite(old, text)).asString(UTF_8).isEqualTo(text.replace("\n", "\r\n"));
    }

    @Test
    void whatWouldNotReadBackIsRefused() {
        for (String text : List.of("a\0b", "half " + (char) 0xD83D)) {
            assertThatThrownBy(() -> rewrite(new byte[0], text)).hasMessageContaining("not text");
        }
    }

    @Property(seed = "1", tries = 300)
    void anyMixOfLineEndsReadsBack(
            @ForAll @Chars({'a', 'é', '\r', '\n'}) @StringLength(max = 12) String old,
            @ForAll @Chars({'a', 'é', '\n'}) @StringLength(max = 12) String text) {
        assertThat(Decoding.text("a.md", rewrite(old.getBytes(UTF_8), text))).isEqualTo(text);
    }
}
