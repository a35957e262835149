package sheaf.data.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.data.Faults;
import sheaf.diagnostic.Position;

class TranslationsTest {
    private static final Translations POLISH = Translations.read("pl.po", """
            #, fuzzy
            msgid ""
            msgstr ""
            "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 "
            "&& (n%100<10 || n%100>=20) ? 1 : 2);\\n"

            #: base.html:3
            msgid "Search"
            msgstr "Wyszukiwanie"
            msgctxt "button"
            msgid "Search"
            msgstr "Szukaj"

            msgid "file"
            msgid_plural "files"
            msgstr[0] "plik"
            msgstr[1] "pliki"
            msgstr[2] "plik\\303\\263w"

            #, c-format, fuzzy
            msgid "Guess"
            msgstr "Zgadnij"

            #, fuzzy
            #~ msgid "Old"
            #~ msgstr "Stary"

            msgid "Two "
            "lines"
            msgstr "\\"Dwie\\"\\n\\\\"

            msgid "Empty"
            msgstr ""
            """.getBytes(UTF_8));

    @Test
    void findsMessagesByContext() {
        assertThat(POLISH.find(null, "Search")).isEqualTo("Wyszukiwanie");
        assertThat(POLISH.find("button", "Search")).isEqualTo("Szukaj");
        assertThat(POLISH.find("other", "Search")).isNull();
    }

    @Test
    void joinsLinesAndReadsEscapes() {
        assertThat(POLISH.find(null, "Two lines")).isEqualTo("\"Dwie\"\n\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Guess", "Old", "Empty", ""})
    void leavesOutWhatIsNotATranslation(String message) {
        assertThat(POLISH.find(null, message)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0,plików", "1,plik", "-1,plik", "2,pliki", "5,plików", "12,plików", "22,pliki"})
    void choosesThePluralByTheCatalogsRule(long n, String expected) {
        assertThat(POLISH.find(null, "file", n)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1+2*3,7", "n-2-1,4", "!n||n/0,0", "!!n,1", "n>9?0:n>=7?1:2,1", "n!=7==0,1"})
    void evaluatesRulesAsCDoes(String rule, long expected) {
        assertThat(new PluralParser(rule, Position.of("a.po")).parse().form(7)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        msgid "a"⏎msgid "b"                          | 2:1 msgstr should come here
        msgid "a"⏎msgid_plural "b"⏎msgstr[1] "c"     | 3:1 msgstr[0] should come here
        msgid a                                      | 1:7 this text is not in quotes
        msgid "a                                     | 1:7 this quote is never closed
        msgid "a "b" c"                              | 1:10 this quote ends the text, but more follows
        msgid "a"⏎msgstr "b"⏎msgid "a"⏎msgstr "c"    | 3:1 "a" is already translated on line 1
        msgid ""⏎msgstr "Plural-Forms: plural=(n>1;" | 2:9 the rule for plurals ends too soon
        """)
    void namesTheFault(String text, String expected) {
        assertThat(Faults.outcome(
                        () -> Translations.read("a.po", text.replace('⏎', '\n').getBytes(UTF_8))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ISO-8859-2 | ISO-8859-2   | Łódź
        koi8-r     | KOI8-R       | Поиск
        CP1251     | windows-1251 | Поиск
        Shift_JIS  | Shift_JIS    | 表示
        ISO-8859-1 | windows-1252 | „Größe“
        ISO-8859-2 | UTF-8        | Łódź
        ISO-8859-2 | UTF-16       | Łódź
        CHARSET    | windows-1252 | Größe
        UTF-16     | UTF-8        | Plain
        unheard-of | UTF-8        | Plain
        """)
    void readsTheDeclaredCharsetUnlessTheFileIsPlainlyUnicode(String declared, String actual, String word) {
        assertThat(declaring(declared, actual, word).find(null, "a")).isEqualTo(word);
    }

    @Test
    void numberedEscapesAreBytesOfTheDeclaredCharset() {
        assertThat(declaring("ISO-8859-2", "US-ASCII", "\\243").find(null, "a")).isEqualTo("Ł");
    }

    @Test
    void namesACharsetThatIsUnknownOrWrong() {
        assertThat(Faults.outcome(() -> declaring("unheard-of", "ISO-8859-2", "Łódź")))
                .isEqualTo("3:36 Sheaf does not know the charset \"unheard-of\"");
        assertThat(Faults.outcome(() -> declaring("EUC-JP", "ISO-8859-1", "é")))
                .isEqualTo("5:9 this file is in EUC-JP, but the character here is not");
    }

    private static Translations declaring(String declared, String actual, String word) {
        String text = """
                msgid ""
                msgstr ""
                "Content-Type: text/plain; charset=%s\\n"
                msgid "a"
                msgstr "%s"
                """.formatted(declared, word);
        return Translations.read("a.po", text.getBytes(Charset.forName(actual)));
    }
}
