package sheaf.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.PageFormat;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.MarkupLanguage;
import sheaf.markup.source.Assignment;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** The reStructuredText of one page. Docutils parses it, and headings, code and wikilinks are written as for Markdown. */
public final class Rst implements MarkupLanguage {
    private final Docutils docutils;
    private final MarkupSource source;
    private final boolean wholePage;
    private final List<Assignment> fields = new ArrayList<>();
    private int passages;

    /** In a page of another format, the text's highest headings stand under the page's title. */
    public Rst(Docutils docutils, MarkupSource source, PageFormat format) {
        this.docutils = docutils;
        this.source = source;
        wholePage = format == PageFormat.RST;
    }

    /** The variables that the field list at the top of the page has set. */
    public List<Assignment> fields() {
        return fields;
    }

    @Override
    public void writeBlocks(Passage passage, FragmentBuilder out) {
        write(passage, false, out);
    }

    @Override
    public void writeInline(Passage line, FragmentBuilder out) {
        write(line, true, out);
    }

    private void write(Passage passage, boolean inline, FragmentBuilder out) {
        if (passage.text().isBlank()) {
            return;
        }
        boolean first = ++passages == 1;
        Map<String, Object> request = Map.of(
                "text",
                passage.text(),
                "inline",
                inline,
                "level",
                wholePage ? 1L : 2L,
                "fields",
                wholePage && first && !inline,
                // Each text numbers its footnotes from 1, and their ids must differ on the page.
                "prefix",
                first ? "" : "part-" + passages + "-");
        List<RstPart> parts = docutils.convert(request, passage.position(0));
        var writer = new RstWriter(passage, out);
        writer.write(parts);
        for (RstPart part : parts) {
            switch (part.kind()) {
                case FIELD -> fields.add(new Assignment(part.text(), part.detail(), writer.position(part, "")));
                case WARNING -> source.report(Diagnostic.warning(writer.position(part, ""), part.text(), hint(part)));
                case ERROR -> source.report(Diagnostic.error(writer.position(part, ""), part.text(), hint(part)));
                default -> {}
            }
        }
    }

    private static String hint(RstPart message) {
        return message.text().contains("disabled") || message.text().contains("deactivated")
                ? "To show another page, embed it with ![[name]]. Put HTML in a chunk that starts with {..html}."
                : "This is Docutils' message. Mend the reStructuredText here.";
    }
}
