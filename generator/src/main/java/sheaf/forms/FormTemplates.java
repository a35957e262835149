package sheaf.forms;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.template.runtime.Renderer;

/** Finds the templates of one style. Moya's folder for them is looked in first, so that overrides made for it work. */
record FormTemplates(Renderer renderer, String style) {
    private static final List<String> STYLES =
            List.of("basic", "horizontal", "inline", "paragraphs", "simple", "table");

    /** The own template is the one that an attribute names, or empty. */
    String ofForm(String own, Position position) {
        String found = own.isEmpty() ? inStyle("form.html") : checked(own, position);
        if (found == null) {
            throw new SiteException(
                    position,
                    "there is no form style \"" + style + "\"",
                    Spelling.suggest(style, STYLES, "To make it, add templates/forms/styles/" + style + "/form.html."));
        }
        return found;
    }

    String ofField(FieldKind kind, String own, Position position) {
        return own.isEmpty() ? inStyleOrShared("fields/" + kind.label() + ".html") : checked(own, position);
    }

    String ofRow() {
        return inStyleOrShared("row.html");
    }

    private String inStyleOrShared(String name) {
        return requireNonNullElse(inStyle(name), "/forms/" + name);
    }

    private @Nullable String inStyle(String name) {
        for (String folder : List.of("/moya.forms", "/forms")) {
            String path = folder + "/styles/" + style + "/" + name;
            if (renderer.exists(path)) {
                return path;
            }
        }
        return null;
    }

    private String checked(String path, Position position) {
        if (!renderer.exists(path)) {
            throw new SiteException(position, "there is no template \"" + path + "\"", "Add it to templates/.");
        }
        return path;
    }
}
