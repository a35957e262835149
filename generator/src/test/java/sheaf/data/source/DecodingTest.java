package sheaf.data.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.data.Faults;
import sheaf.diagnostic.SiteException;

class DecodingTest {
    private static final String TEXT = "Été — “crème” €5\nnext\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) {
        for (String text : List.of(TEXT, "a", "# 山道は一つ 🌊\n", "Погода ясная\n")) {
            assertThat(decode(text, encoding)).isEqualTo(text);
            assertThat(decode("\uFEFF" + text, encoding)).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {TEXT, "é", "«\u00A0Créé\u00A0»…", "blóðþrýstingur", "jääääni", "°°°°°°"})
    void fallsBackToWindows1252(String text) {
        assertThat(decode(text, "windows-1252")).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Погода", "GBK,山道天气", "Shift_JIS,ひらがな", "EUC-KR,날씨예보", "windows-1253,καιρός"})
    void refusesOtherCodePagesRatherThanGarbleThem(String encoding, String word) {
        assertThat(Faults.outcome(() -> decode("a\r\nb " + word, encoding)))
                .startsWith("2:3 this file is not in UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"windows-1254,ışık değişti", "windows-1254,çok sıcak", "windows-1250,była woda", "windows-1250,příliv"})
    void refusesOtherLatinCodePagesThatItsLettersGiveAway(String encoding, String words) {
        assertThat(Faults.outcome(() -> decode("a\nb " + words, encoding)))
                .startsWith("2:")
                .contains("its letters would come out wrong");
    }

    @Test
    void makesAllLineEndsAlike() {
        assertThat(decode("a\r\nb\rc\r\r\nd\n", "UTF-8")).isEqualTo("a\nb\nc\nd\n");
    }

    @Test
    void keepsAReplacementCharacterThatWasTyped() {
        assertThat(decode("a \uFFFD", "UTF-8")).isEqualTo("a \uFFFD");
    }

    @Test
    void namesTheStrayByteInUtf8() {
        byte[] bytes = "été\nà ?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(Faults.outcome(() -> Decoding.text("a.md", bytes))).startsWith("2:3 this file is in UTF-8, but");
    }

    @Test
    void saysWhatABinaryFileIs() {
        assertThat(Faults.outcome(() -> Decoding.text("a.csv", "PK\3\4\24\0\0\0\10\0".getBytes(ISO_8859_1))))
                .contains("Excel");
        assertThat(Faults.outcome(() -> decode("one\ntwo \0 three", "UTF-8")))
                .startsWith("2:5 this file holds a zero byte");
    }

    @Property(seed = "1")
    void anyBytesGiveCleanTextOrALocatedError(@ForAll byte[] bytes) {
        try {
            assertThat(Decoding.text("a.md", bytes)).doesNotContain("\r", "\0").doesNotStartWith("\uFEFF");
        } catch (SiteException e) {
            assertThat(Faults.located(e.diagnostic())).contains("this file");
        }
    }

    private static String decode(String text, String encoding) {
        return Decoding.text("a.md", text.getBytes(Charset.forName(encoding)));
    }
}
