package sheaf.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.template.host.CacheKey;
import sheaf.template.host.CachedText;
import sheaf.template.host.TemplateHost;
import sheaf.template.host.TemplateSource;
import sheaf.template.runtime.Renderer;
import sheaf.text.Digest;

/** A site in memory, with the layers {@code site}, {@code paper} and {@code default}. */
final class MemoryHost implements TemplateHost {
    private static final List<String> LAYERS = List.of("site", "paper", "default");

    final Map<String, Object> roots = new HashMap<>();
    final List<Diagnostic> warnings = new ArrayList<>();

    /** The plural forms of each message, under its text or under {@code context|text}. */
    final Map<String, List<String>> catalog = new HashMap<>();

    final List<CacheKey> misses = new ArrayList<>();
    final AtomicInteger textsRead = new AtomicInteger();

    private final TemplateEngine engine = new TemplateEngine();
    private final Map<String, Source> files = new TreeMap<>();
    private final Map<CacheKey, List<Stored>> fragments = new HashMap<>();

    private record Stored(CachedText text, List<Long> fingerprints) {}

    private record Source(
            String layer, String path, String displayPath, long digest, String content, AtomicInteger reads)
            implements TemplateSource {
        @Override
        public String text() {
            reads.incrementAndGet();
            return content;
        }
    }

    /** Adds a template to the site, or to another layer if its name is like {@code paper:page.html}. */
    MemoryHost put(String name, String text) {
        int colon = name.indexOf(':');
        String layer = colon < 0 ? "site" : name.substring(0, colon);
        String path = name.substring(colon + 1);
        files.put(layer + ":" + path, new Source(layer, path, name, Digest.of(text), text, textsRead));
        return this;
    }

    Renderer renderer() {
        return engine.renderer(this);
    }

    /** The output of a template that is saved as {@code page.html}. */
    String render(String template) {
        return put("page.html", template).renderer().render("page.html", Map.of());
    }

    /** The same, or else the error with its hint. */
    String outcome(String template) {
        try {
            return render(template);
        } catch (SiteException e) {
            return e.getMessage() + "\n" + e.diagnostic().hint();
        }
    }

    @Override
    public List<Source> sources(String path) {
        return LAYERS.stream()
                .map(layer -> files.get(layer + ":" + path))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public List<String> themes() {
        return LAYERS.subList(1, LAYERS.size());
    }

    @Override
    public List<String> paths() {
        return files.values().stream().map(Source::path).toList();
    }

    @Override
    public Object root(String name) {
        return roots.getOrDefault(name, Missing.VALUE);
    }

    @Override
    public Environment environment() {
        var budget = new Budget();
        return () -> budget;
    }

    @Override
    public String url(String name, Map<String, Object> parameters) {
        return switch (name) {
            case "search" -> "/search/";
            case "tag" -> "/notes/tags/" + parameters.get("name") + "/";
            default -> throw new ValueException("there is no route \"" + name + "\"", "Check its name.");
        };
    }

    @Override
    public String media(String path, @Nullable String from) {
        return (from == null ? "/" : "/" + from + "/") + path + "?5e1f09c2";
    }

    @Override
    public String markup(String text, String type) {
        return type.equals("markdown") ? "<p>" + text.replaceAll("\\*(.*?)\\*", "<em>$1</em>") + "</p>" : type + "!";
    }

    @Override
    public @Nullable String translate(@Nullable String context, String singular, @Nullable String plural, long number) {
        List<String> forms = catalog.get(context == null ? singular : context + "|" + singular);
        return forms == null ? null : forms.get((int) Math.min(Math.max(number, 1), forms.size()) - 1);
    }

    @Override
    public void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    @Override
    public CachedText fragment(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> render) {
        List<Stored> known = fragments.computeIfAbsent(key, absent -> new ArrayList<>());
        for (Stored stored : known) {
            if (stored.equals(store(stored.text, fingerprints))) {
                return stored.text;
            }
        }
        misses.add(key);
        CachedText text = render.get();
        known.add(store(text, fingerprints));
        return text;
    }

    private static Stored store(CachedText text, ToLongFunction<String> fingerprints) {
        return new Stored(
                text, text.names().stream().map(fingerprints::applyAsLong).toList());
    }
}
