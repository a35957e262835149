package sheaf.render;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.data.gettext.Translations;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Environment;
import sheaf.expression.host.ValueException;
import sheaf.files.Layout;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.parser.DocumentParser;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.page.PageView;
import sheaf.render.text.GapFiller;
import sheaf.render.text.TextContext;
import sheaf.site.PageId;
import sheaf.site.resource.Resource;
import sheaf.template.host.CacheKey;
import sheaf.template.host.CachedText;
import sheaf.template.host.TemplateHost;
import sheaf.text.Slugs;

/** The site as the template engine reaches it. */
final class SiteTemplateHost implements TemplateHost {
    private final PageRender render;
    private final Roots roots;
    private final Recorder site;
    private final PageId subject;

    SiteTemplateHost(PageRender render, PageId subject, Roots roots) {
        this.roots = roots;
        this.render = render;
        this.subject = subject;
        site = render.site();
    }

    @Override
    public List<Resource> sources(String path) {
        return site.ask(Questions.TEMPLATE, path);
    }

    @Override
    public Collection<String> themes() {
        return site.ask(Questions.THEMES);
    }

    @Override
    public Collection<String> paths() {
        return site.ask(Questions.TEMPLATE_PATHS);
    }

    @Override
    public @Nullable Object root(String name) {
        return roots.root(name);
    }

    @Override
    public Environment environment() {
        return render;
    }

    @Override
    public String url(String name, Map<String, @Nullable Object> parameters) {
        return render.link(new Routes(site, name, parameters).url());
    }

    @Override
    public String media(String path, @Nullable String from) {
        String found =
                from != null && site.find(Questions.STATIC_FILE, from + "/" + path) != null ? from + "/" + path : path;
        Resource file = site.find(Questions.STATIC_FILE, found);
        if (file == null) {
            throw new ValueException(
                    "there is no static file \"" + path + "\"",
                    Spelling.suggest(
                            path, site.ask(Questions.STATIC_PATHS), "Put it in static/, in the site or a theme."));
        }
        return render.link("/" + Slugs.composed(found)) + "?" + HexFormat.of().toHexDigits((int) file.digest());
    }

    @Override
    public String markup(String text, String type) {
        List<String> types = DocumentParser.fragmentTypes();
        if (!types.contains(type)) {
            throw new ValueException(
                    "there is no markup \"" + type + "\"",
                    Spelling.suggest(type, types, "Use one of " + String.join(", ", types) + "."));
        }
        Fragment fragment;
        try {
            fragment = DocumentParser.fragment(text, type, site.ask(Questions.MARKUP));
        } catch (SiteException e) {
            throw new ValueException(e.diagnostic());
        }
        var html = new StringBuilder();
        String from = fragment.gaps().isEmpty() ? "" : render.subject();
        var page = new PageView(render, subject, 1, null);
        fragment.write(new GapFiller(page, new TextContext(from, TextContext.Manner.GENERATED, List.of())), html);
        return html.toString();
    }

    @Override
    public @Nullable String translate(@Nullable String context, String singular, @Nullable String plural, long number) {
        for (Translations catalog : site.translations()) {
            String found = plural == null ? catalog.find(context, singular) : catalog.find(context, singular, number);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public void warn(Diagnostic warning) {
        site.warn(warning);
    }

    @Override
    public CachedText fragment(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> body) {
        return render.cacheBlocks().text(key, fingerprints, body);
    }

    @Override
    public boolean isBuiltIn(String displayPath) {
        return displayPath.startsWith(Layout.BUILT_IN_THEME);
    }
}
