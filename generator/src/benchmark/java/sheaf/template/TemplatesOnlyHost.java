package sheaf.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import sheaf.diagnostic.Diagnostic;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.template.host.CacheKey;
import sheaf.template.host.CachedText;
import sheaf.template.host.TemplateHost;
import sheaf.template.host.TemplateSource;
import sheaf.text.Digest;

/** A host with one layer of templates, and no site behind them. */
final class TemplatesOnlyHost implements TemplateHost {
    private final Map<String, List<Source>> files = new HashMap<>();

    private record Source(String layer, String displayPath, long digest, String text) implements TemplateSource {}

    TemplatesOnlyHost(Map<String, String> templates) {
        templates.forEach((path, text) -> files.put(path, List.of(new Source("site", path, Digest.of(text), text))));
    }

    @Override
    public List<? extends TemplateSource> sources(String path) {
        return files.getOrDefault(path, List.of());
    }

    @Override
    public List<String> themes() {
        return List.of();
    }

    @Override
    public Set<String> paths() {
        return files.keySet();
    }

    @Override
    public Object root(String name) {
        return Missing.VALUE;
    }

    @Override
    public Environment environment() {
        var budget = new Budget();
        return () -> budget;
    }

    @Override
    public String url(String name, Map<String, Object> parameters) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String media(String path, String from) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String markup(String text, String type) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String translate(String context, String singular, String plural, long number) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void warn(Diagnostic warning) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CachedText fragment(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> render) {
        throw new UnsupportedOperationException();
    }
}
