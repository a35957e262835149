package sheaf.template.tag.output;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.RootPaths;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code media}. */
public record MediaTag(
        Expression path,
        @Nullable Expression folder,
        @Nullable Expression theme) implements TemplateNode {
    public static MediaTag parse(TagReader tag) {
        Expression path = tag.expression();
        TagReader.Clauses clauses = tag.clauses("media", "from");
        return new MediaTag(path, clauses.get("media"), clauses.get("from"));
    }

    @Override
    public void render(Rendering rendering) {
        String typed = rendering.name(path, "the path of a static file");
        if (folder != null) {
            typed = rendering.name(folder, "the name of a folder") + "/" + typed;
        }
        String from = theme == null ? null : rendering.name(theme, "the name of a theme");
        rendering.writeText(rendering.host.media(RootPaths.require(typed, "static"), from));
    }
}
