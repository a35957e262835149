package sheaf.site.resource;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.data.DataFiles;
import sheaf.data.gettext.Translations;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layer;
import sheaf.files.Layers;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.image.Images;
import sheaf.logic.Library;
import sheaf.markup.source.MarkupOptions;
import sheaf.site.Lazy;
import sheaf.site.settings.Commenting;
import sheaf.site.settings.Settings;
import sheaf.text.Slugs;

/** The templates, static files, data, logic and translations that the site and its themes hold. Any thread may use it. */
public final class Resources {
    private static final String DATA = "data/";
    private static final int LARGE_DATA_BYTES = 1 << 20;
    private static final String COMMENT_FORM = Layout.BUILT_IN_THEME + "logic/comments.xml";

    private static final String BUILT_IN_TAGS = Layout.BUILT_IN_THEME + "logic/markupchunks/";

    private final List<Layer> layers;
    private final NavigableMap<String, SourceFile> files;
    private final ToLongFunction<String> digests;
    private final Layers templates;
    private final Layers statics;
    private final MarkupOptions markup;
    private final Map<String, Library> builtInTags = new ConcurrentHashMap<>();
    private final SiteLogic logic;
    private final Lazy<Images> images;
    private final NavigableMap<String, Resource> data = new TreeMap<>();
    private final List<Resource> catalogs = new ArrayList<>();
    private final Map<String, List<Resource>> templatesByPath = new ConcurrentHashMap<>();
    private final DataValues values = new DataValues();
    private final Lazy<List<Translations>> translations = new Lazy<>(() -> catalogs.stream()
            .map(catalog -> Translations.read(catalog.displayPath(), catalog.bytes()))
            .toList());

    /** The digests are those of the files, by path. */
    public Resources(
            Settings settings,
            NavigableMap<String, SourceFile> files,
            ToLongFunction<String> digests,
            Collection<Diagnostic> problems) {
        this.files = files;
        this.digests = digests;
        layers = Themes.layers(settings, files, problems);
        templates = new Layers(layers, "templates/", files);
        statics = new Layers(layers, "static/", files);
        markup = settings.markup().withTemplates(templates.paths());
        images = new Lazy<>(() -> new Images(files));
        logic = new SiteLogic(findLogic(new Layers(layers, "logic/", files), settings.comments()));
        findData(problems);
        findCatalogs(new Layers(layers, "translations/", files), settings.language());
    }

    public List<Layer> layers() {
        return layers;
    }

    public Layers templates() {
        return templates;
    }

    public Layers statics() {
        return statics;
    }

    /** How this site's markup is read. */
    public MarkupOptions markup() {
        return markup;
    }

    /**
     * The logic that has the tag which checks a type of chunk or component, if any does. The default theme's tags count
     * only for its own templates, and each is read when a page first uses it.
     */
    public @Nullable Library chunkTag(String type) {
        if (logic.hasChunkTag(type)) {
            return logic.library();
        }
        SourceFile file = files.get(BUILT_IN_TAGS + type + ".xml");
        if (file == null || !hasBuiltInTemplate(type)) {
            return null;
        }
        return builtInTags.computeIfAbsent(
                type, unused -> new SiteLogic(List.of(resource(new Layers.Entry(Layer.DEFAULT, file)))).library());
    }

    /** Whether a type of chunk or component is shown by the default theme's template, and not by one of the site's. */
    public boolean hasBuiltInTemplate(String type) {
        List<Resource> found = template("markupchunks/" + type + ".html");
        return !found.isEmpty() && found.get(0).layer().equals(Layer.DEFAULT.name());
    }

    public SiteLogic logic() {
        return logic;
    }

    public Images images() {
        return images.get();
    }

    /** The site's own files at any depth in a folder, whose path ends in a slash. */
    public List<Resource> under(String folder) {
        return files.subMap(folder, folder + Character.MAX_VALUE).values().stream()
                .map(file -> resource(new Layers.Entry(Layer.SITE, file)))
                .toList();
    }

    /** Each layer's template at a path, highest first. */
    public List<Resource> template(String path) {
        List<Resource> found = templatesByPath.get(path);
        if (found == null) {
            found = templates.at(path).stream().map(this::resource).toList();
            templatesByPath.put(path, found);
        }
        return found;
    }

    public @Nullable Resource staticFile(String path) {
        List<Layers.Entry> entries = statics.at(path);
        return entries.isEmpty() ? null : resource(entries.get(0));
    }

    /** The data file with this path under {@code data/}, less its extension. */
    public @Nullable Resource dataFile(String name) {
        return data.get(name);
    }

    /** The names of the files and folders in a folder under {@code data/}. */
    public List<String> dataNames(String folder) {
        Set<String> names = new TreeSet<>();
        for (String name : data.subMap(folder, folder + Character.MAX_VALUE).keySet()) {
            names.add(name.substring(folder.length(), (name + "/").indexOf('/', folder.length())));
        }
        return List.copyOf(names);
    }

    /** What a data file holds. */
    public @Nullable Object value(Resource file) {
        return values.of(file);
    }

    /** The catalogs for the site's language, in the order in which they are searched. */
    public List<Resource> catalogs() {
        return catalogs;
    }

    public List<Translations> translations() {
        return translations.get();
    }

    /**
     * Reads the logic, and the catalogs and small data files that pass a test, so that a fault shows even if no page
     * meets it. A large data file is left until it is used.
     */
    public void check(Predicate<String> paths, Collection<Diagnostic> problems) {
        problems.addAll(logic.faults());
        checkData(file -> !isLarge(file) && paths.test(file.displayPath()), problems);
        try {
            if (catalogs.stream().map(Resource::displayPath).anyMatch(paths)) {
                translations();
            }
        } catch (SiteException e) {
            problems.add(e.diagnostic());
        }
    }

    /** Reads the data files that {@link #check} leaves out. */
    public void checkLargeData(Collection<Diagnostic> problems) {
        checkData(Resources::isLarge, problems);
    }

    private void checkData(Predicate<Resource> wanted, Collection<Diagnostic> problems) {
        for (Resource file : data.values()) {
            Diagnostic fault = wanted.test(file) ? values.fault(file) : null;
            if (fault != null) {
                problems.add(fault);
            }
        }
    }

    private static boolean isLarge(Resource file) {
        return file.file().size() > LARGE_DATA_BYTES;
    }

    private Resource resource(Layers.Entry entry) {
        return new Resource(
                entry.layer().name(),
                entry.file(),
                digests.applyAsLong(entry.file().path()));
    }

    private void findData(Collection<Diagnostic> problems) {
        for (Resource resource : under(DATA)) {
            SourceFile file = resource.file();
            if (DataFiles.isData(SitePaths.name(file.path()))) {
                String name =
                        Slugs.composed(SitePaths.withoutExtension(file.path()).substring(DATA.length()));
                Resource rival = data.putIfAbsent(name, resource);
                if (rival != null) {
                    problems.add(Diagnostic.error(
                            Position.of(file.path()),
                            "this file and " + rival.displayPath() + " are both site.data." + name.replace('/', '.'),
                            "Rename one of them."));
                }
            }
        }
    }

    /** The default theme's logic is left out unless it is needed, since a site with no logic loads no XML parser. */
    private List<Resource> findLogic(Layers all, Commenting commenting) {
        List<Layers.Entry> found = new ArrayList<>();
        for (String path : all.paths()) {
            if (SitePaths.extension(path).equals("xml")) {
                found.addAll(all.at(path));
            }
        }
        found.removeIf(
                entry -> commenting != Commenting.TAKEN && entry.file().path().equals(COMMENT_FORM));
        found.removeIf(entry -> entry.file().path().startsWith(BUILT_IN_TAGS));
        return byLayer(found);
    }

    /** A higher layer's catalog comes before a lower one's, and within a layer {@code pt-BR} before {@code pt}. */
    private void findCatalogs(Layers all, Locale language) {
        List<Layers.Entry> found = new ArrayList<>();
        for (String tag : new LinkedHashSet<>(List.of(language.toLanguageTag(), language.getLanguage()))) {
            for (String path : all.paths()) {
                if (path.replace('_', '-').equalsIgnoreCase(tag + ".po")) {
                    found.addAll(all.at(path));
                }
            }
        }
        catalogs.addAll(byLayer(found));
    }

    private List<Resource> byLayer(List<Layers.Entry> entries) {
        List<Resource> sorted = new ArrayList<>();
        for (Layer layer : layers) {
            for (Layers.Entry entry : entries) {
                if (entry.layer().equals(layer)) {
                    sorted.add(resource(entry));
                }
            }
        }
        return sorted;
    }
}
