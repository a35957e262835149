package sheaf.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.fuzz.Target;

/**
 * Any set of templates gives a page, or an error with a hint and a place in one of them. An input has the form of an
 * {@link Example}: a line {@code --- name} starts another template.
 */
public final class TemplateTarget implements Target {
    private static final String PAGE = "page.html";
    private static final String NEXT = "\n--- ";

    @Override
    public List<String> seeds() throws IOException {
        return Example.all().stream()
                .map(example -> example.others().entrySet().stream()
                        .map(other -> NEXT + other.getKey() + "\n" + other.getValue())
                        .collect(Collectors.joining("", example.template(), "")))
                .toList();
    }

    @Override
    public void check(String text) {
        String[] parts = text.split(NEXT, -1);
        Map<String, String> templates = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] named = parts[i].split("\n", 2);
            templates.put(named[0], named[named.length - 1]);
        }
        templates.put(PAGE, parts[0]);
        MemoryHost host = new Example("", parts[0], templates, "").host(same -> same);
        try {
            assertThat(host.render(parts[0])).isNotNull();
        } catch (SiteException e) {
            checkPlace(e.diagnostic(), templates);
        }
        host.warnings.forEach(warning -> checkPlace(warning, templates));
    }

    private static void checkPlace(Diagnostic fault, Map<String, String> templates) {
        assertThat(fault.hint()).as("%s", fault).isNotBlank();
        assertThat(templates).as("%s", fault).containsKey(fault.position().path());
        String[] lines = templates.get(fault.position().path()).split("\n", -1);
        int line = fault.position().line();
        assertThat(line).as("%s", fault).isBetween(1, lines.length);
        assertThat(fault.position().column()).as("%s", fault).isBetween(1, lines[line - 1].length() + 1);
    }
}
