package sheaf.markup.parser;

import static sheaf.data.frontmatter.KeyLine.ENCRYPT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.data.frontmatter.KeyLine;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.Header;
import sheaf.markup.PageFormat;
import sheaf.markup.header.Variables;
import sheaf.markup.source.MarkupSource;
import sheaf.text.Casing;

/**
 * Finds what is evidently meant to make a page private or a draft, but stands where it has no effect. Each is an error,
 * since the page would otherwise be published.
 */
final class StrayVariables {
    /** The maps in which other generators keep a page's own variables. */
    private static final Set<String> CUSTOM_MAPS = Set.of("extra", "params", "cascade");

    private static final String NOT_PRIVATE = ", so it cannot make the page private";

    private final Variables variables;
    private final Header header;
    private final List<Diagnostic> errors = new ArrayList<>();

    private StrayVariables(Variables variables, Header header) {
        this.variables = variables;
        this.header = header;
    }

    static List<Diagnostic> find(
            MarkupSource source, PageFormat format, Outline outline, Variables variables, Header header) {
        var stray = new StrayVariables(variables, header);
        if (header.notebook().isEmpty()) {
            variables.values().forEach((key, value) -> {
                stray.checkSpelling(key);
                if (value instanceof Map<?, ?> map) {
                    stray.checkNested(key, map);
                }
            });
            outline.parts().forEach(part -> stray.checkDirectives(source.path(), part));
        }
        for (Outline.Part part : outline.parts()) {
            for (Outline.Draft draft : part.drafts()) {
                StrayLines.find(
                                draft,
                                format,
                                outline.markdown(),
                                variables.values().isEmpty())
                        .forEach(stray::report);
            }
        }
        return stray.errors;
    }

    private void checkSpelling(String key) {
        if (!key.equals(ENCRYPT) && setting(key, variables.text(key)).meansPrivate()) {
            error(
                    variables.position(key),
                    "\"" + key + "\" means nothing to Sheaf" + NOT_PRIVATE,
                    "Write encrypt and the name of a notebook, as in encrypt: home. If you mean something else, rename it.");
        }
    }

    /** In a map of the author's own, such as one that describes a backup, {@code encrypt: true} is only data. */
    private void checkNested(String parent, Map<?, ?> map) {
        map.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                checkNested(parent, inner);
                return;
            }
            KeyLine setting = setting(String.valueOf(key), String.valueOf(value));
            if (setting.meansPrivate()
                    && (CUSTOM_MAPS.contains(parent) || (setting.sets(ENCRYPT) && !setting.saysYes()))) {
                error(
                        variables.position(parent),
                        "\"" + key + "\" stands under \"" + parent + "\"" + NOT_PRIVATE,
                        "Set encrypt at the top level: with no indentation in YAML, and above the first [table] in TOML.");
            }
        });
    }

    private void checkDirectives(String path, Outline.Part part) {
        checkDirectives(part.variables(), "section", new Position(path, part.line(), 1));
        for (Outline.Draft draft : part.drafts()) {
            int line = draft.variableLines().getOrDefault(ENCRYPT, draft.line());
            checkDirectives(draft.variables(), "chunk", new Position(path, line, 1));
        }
    }

    private void checkDirectives(Map<String, String> set, String scope, Position at) {
        set.forEach((key, value) -> {
            if (setting(key, value).meansPrivate()) {
                error(
                        at,
                        "\"" + key + "\" is set on this " + scope + NOT_PRIVATE,
                        "Only a whole page can be private. Put encrypt: home in the front matter.");
            }
        });
    }

    private void report(StrayLines.Found found) {
        KeyLine line = found.line();
        boolean inEffect = line.meansPrivate()
                ? !header.notebook().isEmpty()
                : header.holds().lasting() != null;
        // The fields that Docutils has read as variables are still in the text.
        boolean read = line.form() == KeyLine.Form.FIELD
                && variables.text(Casing.lower(line.key())).equalsIgnoreCase(line.value())
                && !line.value().isEmpty();
        if (inEffect || read) {
            return;
        }
        String effect = line.meansPrivate() ? NOT_PRIVATE : ", so it cannot make the page a draft";
        String example = line.meansPrivate() ? "encrypt: home" : "draft: true";
        String mend = "Put " + example + " in the page's one block of front matter, between --- lines at the very top."
                + " If this is an example, put it in a code block.";
        switch (line.form()) {
            case DIRECTIVE ->
                error(
                        found.position(),
                        "braces set a variable only as {key=value} above the text of a .post file, and this line is text"
                                + effect,
                        mend);
            case FIELD ->
                error(
                        found.position(),
                        "this field is not read as a variable" + effect,
                        "Put it at the top of a .rst page or right under the title, as :" + example
                                + ", or in front matter.");
            case COMMENT -> error(found.position(), "this line is a comment" + effect, mend);
            case PLAIN -> error(found.position(), found.cause() + effect, mend);
        }
    }

    private static KeyLine setting(String key, String value) {
        return new KeyLine(KeyLine.Form.PLAIN, key, Casing.lower(value));
    }

    private void error(Position at, String message, String hint) {
        errors.add(Diagnostic.error(at, message, hint));
    }
}
