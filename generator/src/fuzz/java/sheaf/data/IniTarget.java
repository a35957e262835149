package sheaf.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.fuzz.Target;

/** Any file gives settings that can be found again and stand where they are said to, and faults with their places. */
public final class IniTarget implements Target {
    private static final List<String> EXAMPLES = List.of(
            "../site.ini",
            "../themes/default/theme.ini",
            "../themes/paper/theme.ini",
            "src/main/resources/sheaf/starter/site.ini",
            "src/test/resources/sites/showcase/site.ini");

    @Override
    public List<String> seeds() throws IOException {
        List<String> seeds = new ArrayList<>();
        for (String example : EXAMPLES) {
            seeds.add(Files.readString(Path.of(example)));
        }
        return seeds;
    }

    @Override
    public void check(String text) {
        Ini ini = Ini.read("site.ini", text);
        String[] lines = text.replace('\u00A0', ' ').split("\n", -1);
        for (Diagnostic fault : ini.faults()) {
            Faults.located(fault);
            assertThat(lines[fault.position().line() - 1]).isNotBlank();
        }
        for (Ini.Section section : ini.sections()) {
            for (Ini.Entry entry : section.entries()) {
                assertThat(ini.find(section.name(), entry.key())).isSameAs(entry);
                assertThat(lines[entry.position().line() - 1].replace("\\", ""))
                        .contains(entry.typedKey().replace("\\", ""));
            }
        }
    }
}
