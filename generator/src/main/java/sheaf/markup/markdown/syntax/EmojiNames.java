package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * GitHub's names for emoji, from the data file of the JEmoji library. The file is read when the first name is looked up.
 * The library's classes are not used, because they need a second version of Jackson and build thousands of objects.
 */
final class EmojiNames {
    private static final String DATA = "/jemoji/emojis.json";
    private static final Map<String, String> BY_NAME = load();

    private EmojiNames() {}

    /** The emoji for a name with its colons, or null. */
    static @Nullable String find(String name) {
        return BY_NAME.get(name);
    }

    private static Map<String, String> load() {
        Map<String, String> byName = new HashMap<>();
        try (InputStream data = requireNonNull(EmojiNames.class.getResourceAsStream(DATA), DATA);
                JsonParser json = new JsonFactory().createParser(data)) {
            String emoji = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String field = token == JsonToken.FIELD_NAME ? json.currentName() : "";
                if (field.equals("emoji")) {
                    emoji = json.nextTextValue();
                } else if (field.equals("githubAliases") && json.nextToken() == JsonToken.START_ARRAY) {
                    for (String name = json.nextTextValue(); name != null; name = json.nextTextValue()) {
                        byName.put(name, emoji);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(byName);
    }
}
