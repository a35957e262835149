package sheaf.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    private static final String BIRDS = "[{\"name\":\"Wren\",\"size\":\"007\"},{\"name\":\"Jay\",\"size\":\"\"}]";

    @Test
    void knowsItsExtensionsInAnyCase() {
        assertThat(List.of("a.json", "a.b.YML", "a.yaml", "a.toml", "a.CSV", "a.tsv"))
                .allMatch(DataFiles::isData);
        assertThat(List.of("csv", "a.txt", "a.json~")).noneMatch(DataFiles::isData);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,size\nWren,007\nJay,",
                "name;size\nWren;007\nJay;\n",
                "name\tsize\nWren\t007\nJay\t\n",
                "sep=:\nname:size\nWren:007\nJay:\n",
                "\n name , size \n\n \"Wren\" ,\u00A0007\n,\nJay,\"\"\n\n",
                "name,size,,\nWren,007,,\nJay,,,\n",
                "Birds seen,\n,\nname,size\nWren,007\nJay,\n",
                "# counted, roughly\nname,size\nWren,007\nJay,\n",
                ",name,size\n0,Wren,007\n1,Jay,\n"
            })
    void readsTablesAsSpreadsheetsSaveThem(String text) {
        assertThat(outcome("a.csv", text)).isEqualTo(BIRDS);
        assertThat(outcome("a.tsv", text)).isEqualTo(BIRDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.csv  | a;b, c⏎1,5;2,5⏎3;4       | [{"a":"1,5","b, c":"2,5"},{"a":"3","b, c":"4"}]
        a.csv  | a,b⏎"x⏎""y"" z",2        | [{"a":"x\\n\\"y\\" z","b":"2"}]
        a.csv  | name⏎a;b                 | [{"name":"a;b"}]
        a.csv  | ``                       | []
        a.json | {"b": [1, 2.5,],} // why | {"b":[1,2.5]}
        a.json | ``                       | null
        a.yaml | ---⏎- [[a]]⏎- 1: no⏎---  | [[["a"]],{"1":"no"}]
        a.toml | [[bird]]⏎seen = 09:15:00 | {"bird":[{"seen":"09:15:00"}]}
        a.csv  | a,b⏎⏎1,2,3               | 3:1 this row has 3 cells, but the header on line 1 has 2
        a.csv  | a,b⏎1,2⏎3                | 3:1 this row has 1 cell, but the header on line 1 has 2
        a.csv  | name⏎Wren⏎a, b⏎c, d      | 3:1 this row has 2 cells, but the header on line 1 has 1
        a.csv  | a,b⏎1,2⏎3,"x⏎4,5         | 3:1 a cell of this row starts with a quote, but does not end with one
        a.csv  | a,a⏎1,2                  | 1:1 two columns are named "a"
        a.csv  | a,,c⏎1,2,3               | 2:1 this row has a value in column 2, which has no name
        a.json | {⏎“a”: 1}                | 2:1 JSON does not read single or curly quotes
        a.json | {"a": 1 "b": 2}          | 1:9 a comma or a closing bracket should come here
        a.json | {"a": 1, "a": 2}         | 1:13 this key is already set in the same object
        a.yaml | a: 1⏎---⏎b: 2            | 3:1 a second YAML document starts here
        a.yaml | a: {{b}}                 | 1:5 YAML reads this as a list or map used as a key
        """)
    void givesTheValueOrNamesTheCause(String name, String text, String expected) {
        assertThat(outcome(name, text.replace('⏎', '\n'))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"a.json,'[{\"Name\": \"Wren\"}]'", "a.yaml,- Name: Wren", "a.csv,Name⏎Wren"})
    void findsKeysInAnyCaseAndListsThemAsTyped(String name, String text) {
        Map<?, ?> bird = (Map<?, ?>) ((List<?>) DataFiles.read(name, text.replace('⏎', '\n'))).get(0);
        assertThat(bird.get("name")).isEqualTo(bird.get("NAME")).isEqualTo("Wren");
        assertThat(bird.containsKey("name")).isTrue();
        assertThat(bird.keySet()).hasToString("[Name]");
    }

    @Test
    void keepsKeysApartThatDifferOnlyInCase() {
        Map<?, ?> units = (Map<?, ?>) DataFiles.read("a.toml", "m = 'milli'\nM = 'mega'");
        assertThat(units.get("m")).isEqualTo("milli");
        assertThat(units.get("M")).isEqualTo("mega");
    }

    @Test
    void namesItsLimits() {
        assertThat(outcome("a.json", "[".repeat(50_000))).contains("limit of 500 levels");
        assertThat(outcome("a.json", "[" + "{},".repeat(500_000) + "]")).contains("limit of 500000 lists and objects");
        assertThat(outcome("a.toml", "a = " + "#\n".repeat(100_000))).contains("limit of 2000 blank or comment lines");
        assertThat(outcome("a.toml", "#".repeat(2_000_001))).contains("limit of 2000000 characters");
    }

    private static String outcome(String name, String text) {
        return Faults.outcome(() -> DataFiles.read(name, text));
    }
}
