package sheaf.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One case from a file of examples. It starts with {@code === path: description}, and {@code =>} divides its source from
 * what is expected.
 */
public record Example(String path, String description, String source, String expected) {
    public static List<Example> in(String file) {
        List<Example> examples = new ArrayList<>();
        for (String text : ("\n" + read(file)).split("\n=== ", -1)) {
            if (!text.isEmpty()) {
                String[] sides = text.split("(?m)^=>$", 2);
                String[] head = sides[0].split("\n", 2);
                String[] names = head[0].split(": ", 2);
                examples.add(new Example(names[0], names[1], head[1], sides[1].strip()));
            }
        }
        return examples;
    }

    private static String read(String file) {
        try (InputStream in = Example.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
