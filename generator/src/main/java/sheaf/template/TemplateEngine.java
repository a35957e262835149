package sheaf.template;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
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
    public static List<Message> messages(String displayPath, String text) {
        return Parser.parse(new Origin(displayPath, displayPath, Digest.of(text)), text, Tag.BY_WORD)
                .messages();
    }

    private Template compile(String path, TemplateSource source) {
        Template template = compiled.get(source.displayPath());
        if (template == null
                || template.origin().digest() != source.digest()
                || !template.origin().path().equals(path)) {
            template = Parser.parse(new Origin(path, source.displayPath(), source.digest()), source.text(), Tag.BY_WORD);
            compiled.put(source.displayPath(), template);
        }
        return template;
    }
}
