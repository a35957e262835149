package sheaf.site.resource;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sheaf.data.Ini;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.files.Layer;
import sheaf.files.SourceFile;
import sheaf.site.settings.Settings;

/** Stacks the site and its themes. */
public final class Themes {
    private static final String FOLDER = "themes/";

    private record Ranked(Layer layer, int priority) {}

    private Themes() {}

    /** Highest first: the site, its themes by priority and of equals the last listed, then the default theme. */
    public static List<Layer> layers(
            Settings settings, NavigableMap<String, SourceFile> files, Collection<Diagnostic> problems) {
        List<Ranked> themes = new ArrayList<>();
        settings.themes().forEach((name, position) -> {
            var layer = new Layer(name, FOLDER + name + "/");
            String first = files.ceilingKey(layer.folder());
            if (first != null && first.startsWith(layer.folder())) {
                themes.add(0, new Ranked(layer, priority(files.get(layer.folder() + "theme.ini"), problems)));
            } else if (!name.equals(Layer.DEFAULT.name())) {
                String hint =
                        Spelling.suggest(name, installed(files), "Put the theme's files in " + layer.folder() + ".");
                problems.add(Diagnostic.error(position, "there is no theme \"" + name + "\"", hint));
            }
        });
        themes.sort(Comparator.comparingInt(Ranked::priority).reversed());
        List<Layer> layers = new ArrayList<>(List.of(Layer.SITE));
        themes.forEach(theme -> layers.add(theme.layer));
        layers.add(Layer.DEFAULT);
        return layers;
    }

    private static int priority(@Nullable SourceFile file, Collection<Diagnostic> problems) {
        try {
            Ini ini = file == null ? new Ini(List.of(), List.of()) : Ini.read(file.path(), file.text());
            problems.addAll(ini.faults());
            Ini.Entry entry = ini.find("theme", "priority");
            return entry == null ? 0 : wholeNumber(entry);
        } catch (SiteException e) {
            problems.add(e.diagnostic());
            return 0;
        }
    }

    private static int wholeNumber(Ini.Entry entry) {
        try {
            return Integer.parseInt(entry.value());
        } catch (NumberFormatException e) {
            throw new SiteException(
                    entry.position(), "priority cannot be \"" + entry.value() + "\"", "Give a whole number.");
        }
    }

    private static Set<String> installed(NavigableMap<String, SourceFile> files) {
        Set<String> names = new TreeSet<>();
        for (String path : files.subMap(FOLDER, FOLDER + Character.MAX_VALUE).keySet()) {
            names.add(path.split("/", -1)[1]);
        }
        return names;
    }
}
