package sheaf.template.tag;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;
import sheaf.text.Json;

/** The tag {@code data}, whose JSON is read once, when the template is compiled. */
record JsonDataTag(Map<?, ? extends @Nullable Object> variables) implements TemplateNode {
    static JsonDataTag parse(TagReader tag) {
        String name = null;
        if (!tag.atEnd()) {
            tag.expect("as");
            name = tag.name();
        }
        Object value = read(tag.rawBody());
        if (name != null) {
            return new JsonDataTag(Collections.<String, @Nullable Object>singletonMap(name, value));
        }
        if (value instanceof Map<?, ?> entries) {
            return new JsonDataTag(entries);
        }
        throw tag.fault("this data is not a JSON object, so it needs a name", "Write {% data as \"name\" %}.");
    }

    private static @Nullable Object read(TagReader.Raw json) {
        try {
            return Json.read(json.text());
        } catch (Json.Malformed e) {
            Position start = json.start();
            int column = e.line() == 1 ? start.column() + e.column() - 1 : e.column();
            throw new SiteException(
                    e.kind(),
                    new Position(start.path(), start.line() + e.line() - 1, column),
                    "this is not valid JSON: " + e.getMessage(),
                    "Put keys and text in double quotes, with a comma between items and none after the last.");
        }
    }

    @Override
    public void render(Rendering rendering) {
        rendering.budget.spend(variables.size());
        rendering.variables.setAll(variables);
    }
}
