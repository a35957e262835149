package sheaf.template;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import sheaf.template.host.TemplateHost;
import sheaf.template.host.TemplateSource;
import sheaf.template.runtime.Renderer;
import sheaf.template.runtime.Template;
import sheaf.template.runtime.TemplateOrigin;
import sheaf.template.runtime.TranslatableText;
import sheaf.template.syntax.TemplateParser;
import sheaf.template.tag.Tag;
import sheaf.text.Digest;

/** Compiles each template once, and keeps its latest version. Threads may share it. */
public final class TemplateEngine {
    private final ConcurrentHashMap<String, Template> compiled = new ConcurrentHashMap<>();

    /** A renderer for one page. */
    public Renderer renderer(TemplateHost host) {
        return new Renderer(this::compile, host);
    }

    /**
     * The translatable messages of a template, for {@link GettextTemplate}.
     *
     * @throws SiteException if the template has a fault
     */
    public static List<TranslatableText> messages(String displayPath, String text) {
        return TemplateParser.parse(new TemplateOrigin(displayPath, displayPath, Digest.of(text)), text, Tag.BY_WORD)
                .messages();
    }

    private Template compile(String path, TemplateSource source) {
        Template template = compiled.get(source.displayPath());
        if (template == null
                || template.origin().digest() != source.digest()
                || !template.origin().path().equals(path)) {
            template = TemplateParser.parse(
                    new TemplateOrigin(path, source.displayPath(), source.digest()), source.text(), Tag.BY_WORD);
            compiled.put(source.displayPath(), template);
        }
        return template;
    }
}
