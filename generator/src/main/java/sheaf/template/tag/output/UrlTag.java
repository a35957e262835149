package sheaf.template.tag.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code url}. */
public record UrlTag(
        Expression name,
        @Nullable Expression parameters,
        @Nullable Expression query,
        @Nullable Expression base) implements TemplateNode {
    public static UrlTag parse(TagReader tag) {
        Expression name = tag.expression();
        // A site has one set of routes, so it does not matter which theme "from" names.
        TagReader.Clauses clauses = tag.clauses("with", "from", "query", "base");
        return new UrlTag(name, clauses.get("with"), clauses.get("query"), clauses.get("base"));
    }

    @Override
    public void render(Rendering rendering) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        for (Map.Entry<?, ? extends @Nullable Object> entry :
                rendering.dictionary(parameters).entrySet()) {
            given.put(Values.text(entry.getKey()), entry.getValue());
        }
        String url = rendering.host.url(rendering.name(name, "the name of a route"), given);
        if (base != null) {
            url = join(base.text(rendering), url);
        }
        String encoded = query == null ? "" : Values.query(rendering.dictionary(query), rendering.budget);
        rendering.writeText(encoded.isEmpty() ? url : url + "?" + encoded);
    }

    /** A route holds the site's base path already, so a base that ends in that path does not repeat it. */
    private static String join(String base, String url) {
        String prefix = base.endsWith("/") ? base.substring(0, base.length() - 1) : base;
        int host = prefix.indexOf("//");
        int path = prefix.indexOf('/', host < 0 ? 0 : host + 2);
        boolean repeats = path >= 0 && url.startsWith(prefix.substring(path) + "/");
        return (repeats ? prefix.substring(0, path) : prefix) + url;
    }
}
