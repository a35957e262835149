package sheaf.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.site.settings.BaseUrl;
import sheaf.site.settings.Setting;
import sheaf.testing.TestSite;

class SettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        base_ulr = x                        | Did you mean "base_url" under [site]?
        paginate = 5                        | Did you mean "paginate" under [blog]?
        colour = red                        | belongs under [settings]
        base_url = example.org              | Give a whole URL
        timezone = Mars/Olympus             | Europe/Oslo
        language = english!                 | pt-BR
        theme = papr                        | Did you mean "paper"?
        [blog]>paginate = 0                 | above zero
        [blog]>permalink = /:year/:title/   | {slug}
        [search]>enabled = maybe            | yes or no
        """)
    void aWrongSettingIsPlacedAndExplained(String lines, String hint) {
        var site = new TestSite(folder)
                .write("themes/paper/theme.ini", "")
                .write("site.ini", "[site]\n" + lines.replace('>', '\n'));
        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("site.ini:" + (lines.contains(">") ? 3 : 2) + ":")
                .contains(hint);
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org, https://example.org/",
        "HTTPS://example.org/my notes, https://example.org/my%20notes/",
        "http://localhost:8080//a/, http://localhost:8080/a/",
        "/wiki, http://localhost/wiki/"
    })
    void aBaseUrlEndsInASlash(String typed, String read) {
        assertThat(BaseUrl.parse(typed)).get().hasToString(read);
    }

    @Test
    void theManualListsEverySetting() throws IOException {
        String manual = Files.readString(Path.of("../docs/settings.md"));
        for (Setting setting : Setting.values()) {
            String fallback = setting.fallback().isEmpty() ? "" : "`" + setting.fallback() + "` ";
            assertThat(manual)
                    .contains("| `[" + setting.section() + "]` | `" + setting.key() + "` | " + fallback + "| "
                            + setting.description() + " |");
        }
    }
}
