package sheaf.template.runtime;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.ValueException;
import sheaf.template.host.TemplateFiles;
import sheaf.template.host.TemplateSource;

/** The rules by which a path names one layer's template. */
final class TemplateLoader {
    private static final String ROOT = "templates";

    private final TemplateCompiler compiler;
    private final TemplateFiles files;

    TemplateLoader(TemplateCompiler compiler, TemplateFiles files) {
        this.compiler = compiler;
        this.files = files;
    }

    boolean exists(String typed) {
        String path = RootPaths.normalize(typed);
        return path != null && !files.sources(path).isEmpty();
    }

    /** The highest layer's template at a path from the root. */
    Template load(String typed) {
        String path = RootPaths.require(typed, ROOT);
        List<? extends TemplateSource> sources = files.sources(path);
        if (sources.isEmpty()) {
            throw missing(path, "");
        }
        return compiler.compile(path, sources.get(0));
    }

    /** The template that a tag names. One that extends its own path gets the next layer down. */
    Template load(TemplateOrigin caller, String typed, @Nullable String theme, boolean extending) {
        String folder = typed.startsWith("/") ? "" : theme != null ? theme + "/" : ownFolder(caller);
        String path = RootPaths.require(folder.isEmpty() ? typed : folder + typed, ROOT);
        boolean below = extending && path.equals(caller.path());
        if (theme == null || !folder.isEmpty()) {
            List<? extends TemplateSource> sources = files.sources(path);
            int index = below ? indexOf(caller, sources) + 1 : 0;
            if (index < sources.size()) {
                return compiler.compile(path, sources.get(index));
            }
        }
        if (theme != null) {
            return loadFromLayer(RootPaths.require(typed, ROOT), theme);
        }
        if (below) {
            throw new ValueException(
                    "this template extends its own path, but no layer below it has \"" + path + "\"",
                    "Extend another template, or add the theme that has this one to site.ini.");
        }
        throw missing(path, folder);
    }

    private Template loadFromLayer(String path, String theme) {
        for (TemplateSource source : files.sources(path)) {
            if (source.layer().equals(theme)) {
                return compiler.compile(path, source);
            }
        }
        if (!files.themes().contains(theme)) {
            throw new ValueException(
                    "there is no theme \"" + theme + "\", and no template \"" + theme + "/" + path + "\"",
                    Spelling.suggest(theme, files.themes(), "Add the theme to site.ini."));
        }
        List<String> others = files.paths().stream()
                .map(other -> other.startsWith(theme + "/") ? other.substring(theme.length() + 1) : other)
                .filter(other -> !other.equals(path))
                .toList();
        throw new ValueException(
                "the theme \"" + theme + "\" has no template \"" + path + "\"",
                Spelling.suggest(path, others, "Leave out \"from\" to look in every layer."));
    }

    /** The folder that a template's relative paths start from: a theme's own, or the root. */
    private String ownFolder(TemplateOrigin template) {
        int slash = template.path().indexOf('/');
        return slash > 0 && files.themes().contains(template.path().substring(0, slash))
                ? template.path().substring(0, slash + 1)
                : "";
    }

    private static int indexOf(TemplateOrigin template, List<? extends TemplateSource> sources) {
        int index = 0;
        while (index < sources.size() && !sources.get(index).displayPath().equals(template.displayPath())) {
            index++;
        }
        return index;
    }

    /** Suggests, as it should be typed in that folder, a path that ends the same or is spelled nearly the same. */
    private ValueException missing(String path, String folder) {
        Collection<String> known = files.paths();
        String name = "/" + path.substring(path.lastIndexOf('/') + 1);
        String hint = known.stream()
                .filter(other -> ("/" + other).endsWith(name) || other.equals(path + ".html"))
                .min(Comparator.naturalOrder())
                .or(() -> Spelling.nearest(path, known))
                .map(other -> other.startsWith(folder) ? other.substring(folder.length()) : "/" + other)
                .map(other -> "Did you mean \"" + other + "\"?")
                .orElse("Create templates/" + path + ", or see those there are with: sheaf fs templates");
        return new ValueException("there is no template \"" + path + "\"", hint);
    }
}
