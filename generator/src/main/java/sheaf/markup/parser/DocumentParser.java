package sheaf.markup.parser;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.markup.Chunk;
import sheaf.markup.Document;
import sheaf.markup.Header;
import sheaf.markup.PageFormat;
import sheaf.markup.Section;
import sheaf.markup.bbcode.BbCode;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.header.FileName;
import sheaf.markup.header.HeaderReader;
import sheaf.markup.header.Variables;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.PageScope;
import sheaf.markup.html.RawHtml;
import sheaf.markup.markdown.Dialect;
import sheaf.markup.markdown.Markdown;
import sheaf.markup.markdown.syntax.SheafDialect;
import sheaf.markup.rst.Docutils;
import sheaf.markup.rst.Rst;
import sheaf.markup.rst.RstFields;
import sheaf.markup.source.Assignment;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;
import sheaf.markup.source.Typesetter;

/** Parses source files. One parser can serve many threads. Closing it ends the processes that reStructuredText needed. */
public final class DocumentParser implements AutoCloseable {

    private static final Dialect DIALECT = new SheafDialect();
    private static final List<String> FRAGMENT_TYPES = List.of("markdown", "bbcode", "postmarkup", "html", "text");
    private static final List<Section> NO_TEXT = List.of(new Section(Section.MAIN, Map.of(), List.of(), 1));

    private final ZoneId zone;
    private final MarkupOptions options;
    private final Typesetter typesetter;
    private final List<String> taxonomies;
    private final Docutils docutils = new Docutils(requireNonNullElse(System.getenv("PATH"), ""));

    /**
     * Makes a parser for a site.
     *
     * @param zone for dates with no offset
     * @param taxonomies the variables whose values are tags of some kind
     */
    public DocumentParser(ZoneId zone, List<String> taxonomies, MarkupOptions options) {
        this(zone, taxonomies, options, Typesetter.NONE);
    }

    /** The same for a site whose formulas may be typeset as they are parsed. */
    public DocumentParser(ZoneId zone, List<String> taxonomies, MarkupOptions options, Typesetter typesetter) {
        this.typesetter = typesetter;
        this.options = options;
        this.zone = zone;
        this.taxonomies = List.copyOf(taxonomies);
    }

    /** Whether a file of this name is a page, and not an attachment. */
    public static boolean isPage(String fileName) {
        return PageFormat.of(fileName) != null;
    }

    /** The types that {@link #fragment} takes. */
    public static List<String> fragmentTypes() {
        return FRAGMENT_TYPES;
    }

    /**
     * Renders markup that is not a page, and so has no front matter or directives.
     *
     * @throws SiteException if the text passes a limit
     * @throws IllegalArgumentException if the type is not one of {@link #fragmentTypes}
     */
    public static Fragment fragment(String text, String type, MarkupOptions options) {
        var source = new MarkupSource(type, text.replace("\r\n", "\n").replace('\r', '\n'), options);
        var markdown = new Markdown(source, DIALECT);
        Passage passage = type.equals("markdown") ? markdown.visibleText().copyAll() : Passage.of(source);
        var out = new FragmentBuilder(new PageScope(), passage, false);
        switch (type) {
            case "markdown" -> markdown.writeWithFootnotes(passage, out);
            case "bbcode", "postmarkup" -> new BbCode().writeBlocks(passage, out);
            case "html" -> RawHtml.write(passage.text(), passage::position, out);
            case "text" -> out.html().text(text);
            default -> throw new IllegalArgumentException("unknown type of markup: " + type);
        }
        return out.finish();
    }

    /**
     * Renders Markdown that a page includes from another file. It has no front matter or directives.
     *
     * @param page the ids and the room that the including page has left
     * @throws SiteException if the text passes a limit
     */
    public Fragment included(String path, String text, PageScope page, Consumer<Diagnostic> faults) {
        var source = new MarkupSource(path, text, options);
        var markdown = new Markdown(source, DIALECT);
        Passage passage = markdown.visibleText().copyAll();
        var out = new FragmentBuilder(page, passage, false);
        markdown.writeWithFootnotes(passage, out);
        source.diagnostics().forEach(faults);
        return out.finish();
    }

    /**
     * Parses a page. It never throws for bad input: every fault is among the document's diagnostics.
     *
     * @param path relative to the site; its last part gives the format, and what the variables leave unsaid
     * @param text decoded, with line feeds for line ends
     */
    public Document parse(String path, String text) {
        FileName name = FileName.of(path);
        try {
            return parse(
                    new MarkupSource(path, text, options, typesetter),
                    name,
                    requireNonNullElse(PageFormat.of(path), PageFormat.MARKDOWN));
        } catch (SiteException e) {
            return unreadable(HeaderReader.fromName(name, text, false), List.of(e.diagnostic()));
        }
    }

    /** Whether the same text would always give this document. One that failed for want of Docutils would not. */
    public static boolean isFinal(Document document) {
        for (Diagnostic diagnostic : document.diagnostics()) {
            if (diagnostic.kind() == Diagnostic.Kind.TOOL_FAILURE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        docutils.close();
    }

    private Document parse(MarkupSource source, FileName name, PageFormat format) {
        FrontMatter frontMatter = FrontMatter.read(source.path(), source.text());
        var outline = new Outline(source, format, new Markdown(source, DIALECT), frontMatter.bodyOffset());
        var rst = new Rst(docutils, source, format);
        List<Section> sections = new ArrayList<>(NO_TEXT);
        List<Assignment> fields = rst.fields();
        try {
            sections = new ArrayList<>(Bodies.of(outline, format, rst));
        } catch (SiteException e) {
            if (e.diagnostic().kind() != Diagnostic.Kind.TOOL_FAILURE) {
                throw e;
            }
            source.report(e.diagnostic());
            fields = RstFields.read(source, frontMatter.bodyOffset());
        }
        var variables = new Variables(
                frontMatter, format == PageFormat.RST ? RstFields.withUpdated(fields) : outline.settings());
        Section main = sections.get(0);
        Openings.Heading heading = Openings.heading(main.chunks());
        Header header =
                new HeaderReader(source, variables, zone).read(name, heading == null ? "" : heading.text(), taxonomies);
        List<Diagnostic> stray = StrayVariables.find(source, format, outline, variables, header);
        if (!stray.isEmpty()) {
            stray.forEach(source::report);
            return unreadable(HeaderReader.fromName(name, source.text(), true), source.diagnostics());
        }
        if (heading != null) {
            List<Chunk> chunks = heading.text().equalsIgnoreCase(header.title())
                    ? heading.rest()
                    : Openings.withSubtitle(main.chunks());
            main = new Section(main.name(), main.variables(), chunks, main.line());
            sections.set(0, main);
        }
        return new Document(
                header,
                variables.values(),
                List.copyOf(sections),
                Openings.summary(main.chunks()),
                source.diagnostics());
    }

    private static Document unreadable(Header header, List<Diagnostic> faults) {
        return new Document(header, Map.of(), NO_TEXT, List.of(), faults);
    }
}
