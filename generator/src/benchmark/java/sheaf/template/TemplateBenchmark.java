package sheaf.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.MemoryLoader;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sheaf.template.host.TemplateHost;

/**
 * Renders the same pages from the same maps with Sheaf and with Pebble, both compiled beforehand and both escaping. The JVM
 * has the launcher's options.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"})
public class TemplateBenchmark {
    private static final List<String> TEMPLATES =
            List.of("table", "inheritance", "post", "article", "columns", "base", "menu");

    /** A table of 100 rows of 14 cells, or a page that extends four templates with 13 blocks between them. */
    @Param({"table", "inheritance"})
    public String page;

    private final Map<String, Object> variables = Map.of(
            "title", "Spring tides & neaps",
            "text", "The sea runs furthest out a day or two after the full moon. ".repeat(8),
            "tags", List.of("tides", "moon", "<shore>"),
            "site", Map.of("title", "Field Notes", "language", "en", "menu", rows(5)),
            "rows", rows(100));
    private final TemplateEngine engine = new TemplateEngine();
    private String path;
    private TemplateHost host;
    private PebbleTemplate pebble;

    @Setup
    public void compile() throws IOException {
        path = page + ".html";
        Map<String, String> ours = new HashMap<>();
        var theirs = new MemoryLoader();
        for (String name : TEMPLATES) {
            ours.put(name + ".html", resource("sheaf/" + name + ".html"));
            theirs.addTemplate(name + ".html", resource("pebble/" + name + ".html"));
        }
        host = new TemplatesOnlyHost(ours);
        pebble = new PebbleEngine.Builder()
                .loader(theirs)
                .newLineTrimming(false)
                .build()
                .getTemplate(path);
        if (!sheaf().equals(pebble())) {
            throw new IllegalStateException("The outputs differ:\n" + sheaf() + "\n" + pebble());
        }
    }

    @Benchmark
    public String sheaf() {
        return engine.renderer(host).render(path, variables);
    }

    @Benchmark
    public String pebble() throws IOException {
        var out = new StringWriter();
        pebble.evaluate(out, variables);
        return out.toString();
    }

    private static List<Map<String, Object>> rows(int count) {
        return LongStream.range(0, count).mapToObj(TemplateBenchmark::row).toList();
    }

    private static Map<String, Object> row(long n) {
        return new LinkedHashMap<>(Map.of(
                "name",
                "Station " + n + (n % 5 == 0 ? " & pier" : ""),
                "url",
                "/stations/" + n + "/",
                "coast",
                Map.of("name", n % 2 == 0 ? "North" : "West"),
                "change",
                n * 37 % 41 - 20,
                "heights",
                LongStream.range(0, 10)
                        .map(hour -> (n * 53 + hour * 97) % 600)
                        .boxed()
                        .toList()));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = TemplateBenchmark.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
