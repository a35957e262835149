package sheaf.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.diagnostic.Position;

class IniTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        key = plain text             | plain text
        KEY=tight                    | tight
        key: https://a.b/?c=d#e      | https://a.b/?c=d#e
        key = Tides: a primer        | Tides: a primer
        key = C# & me                | C# & me
        key = #fff                   | #fff
        key = 10 ; on a page         | 10
        key = "a # b" # why          | a # b
        key = 'It's'                 | It's
        key = “Notes”                | Notes
        key = "a \\"b\\" c"          | a "b" c
        key = "a" and "b"            | "a" and "b"
        key =                        | ``
        """)
    void readsValuesAsPeopleTypeThem(String line, String value) {
        Ini ini = Ini.read("site.ini", "; mine\n[ Site ] # main\n" + line);
        assertThat(ini.faults()).isEmpty();
        assertThat(ini.find("site", "key").value()).isEqualTo(value);
    }

    @Test
    void keepsTypedKeysPositionsAndOrder() {
        Ini ini = Ini.read("site.ini", "top = 1\n[mounts]\n  content/Manual = docs\n[b]\n[Mounts]\nog:image = x");
        assertThat(ini.sections()).extracting(Ini.Section::name).containsExactly("", "mounts", "b");
        assertThat(ini.entries("mounts"))
                .containsExactly(
                        new Ini.Entry("content/manual", "content/Manual", "docs", new Position("site.ini", 3, 3)),
                        new Ini.Entry("og:image", "og:image", "x", new Position("site.ini", 6, 1)));
        assertThat(ini.find("absent", "top")).isNull();
    }

    @Test
    void anIndentedLineGoesOnUnlessItIsASetting() {
        Ini ini = Ini.read("site.ini", "[a]\ntext = one\n  # why\n  two: three\n  stray = 1\n");
        assertThat(ini.entries("a")).extracting(Ini.Entry::value).containsExactly("one\ntwo: three", "1");
    }

    @Test
    void reportsEveryFaultAndKeepsTheRest() {
        Ini ini = Ini.read("site.ini", "[site\na = 1\nA = 2\nwords\n= 3\nb = \"open\nc = 4\n[x] y");
        assertThat(ini.faults())
                .map(Faults::located)
                .containsExactly(
                        "1:1 this heading has no closing bracket",
                        "3:1 the key \"A\" is already set on line 2",
                        "4:1 this line is not a setting: it has no equals sign",
                        "5:1 this setting has no key",
                        "6:1 the quote before this value is never closed",
                        "8:1 there is more text after this heading");
        assertThat(ini.entries("site")).extracting(Ini.Entry::value).containsExactly("1", "4");
    }
}
