package sheaf.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One example from a file of them. It starts at a line {@code === title}, and its template follows. A line {@code --- name}
 * starts another template, and {@code >>>} the output or error that is expected.
 */
record Example(String title, String template, Map<String, String> others, String expected) {
    static List<Example> all() throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String file : List.of("text", "flow", "output", "inheritance", "layers", "errors")) {
            try (InputStream in = Example.class.getResourceAsStream(file + ".txt")) {
                String text = "\n" + new String(in.readAllBytes(), UTF_8);
                Stream.of(text.split("\n=== ", -1)).skip(1).map(Example::parse).forEach(examples::add);
            }
        }
        return examples;
    }

    private static Example parse(String text) {
        String[] halves = text.stripTrailing().split("\n>>>\n", 2);
        List<String[]> parts = Stream.of(halves[0].split("\n--- ", -1))
                .map(part -> part.split("\n", 2))
                .toList();
        Map<String, String> others = new LinkedHashMap<>();
        parts.stream().skip(1).forEach(part -> others.put(part[0], part[1]));
        return new Example(parts.get(0)[0], parts.get(0)[1], others, halves[1]);
    }

    MemoryHost host(UnaryOperator<String> edit) {
        var host = new MemoryHost();
        host.roots.put("site", Map.of("title", "Shore"));
        host.roots.put("tides", List.of("ebb", "flood", "slack"));
        others.forEach((name, text) -> host.put(name, edit.apply(text)));
        return host;
    }

    @Override
    public String toString() {
        return title;
    }
}
