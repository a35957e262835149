package sheaf.template;

import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;

/** The tag {@code media}. */
record Media(
        Expression path,
        @Nullable Expression folder,
        @Nullable Expression theme) implements Node {
    static Media parse(TagReader tag) {
        Expression path = tag.expression();
        TagReader.Clauses clauses = tag.clauses("media", "from");
        return new Media(path, clauses.get("media"), clauses.get("from"));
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
