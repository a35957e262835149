package sheaf.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.MarkupLanguage;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;
import sheaf.markup.source.Sign;

/** The Markdown of one page, whose chunks share their link definitions and footnotes. */
public final class Markdown implements MarkupLanguage {
    private final Footnotes footnotes = new Footnotes();
    private @Nullable SharedDefinitions definitions;

    /** Makes what each of the passages defines known to all that are written afterwards. */
    public void share(List<Passage> passages) {
        List<Passage> defining = new ArrayList<>(passages);
        defining.removeIf(passage -> !passage.text().contains("]:"));
        if (defining.isEmpty()) {
            return;
        }
        var shared = new SharedDefinitions();
        for (Passage passage : defining) {
            shared.addAll(parse(passage, true));
        }
        definitions = shared;
        // A footnote may itself use a definition from another chunk, so it is read again now that all are known.
        for (Passage passage : defining) {
            if (passage.mayHave(Sign.CARET)) {
                footnotes.defineAll(parse(passage, true), passage);
            }
        }
    }

    @Override
    public void writeBlocks(Passage passage, FragmentBuilder out) {
        Node root = parse(passage, true);
        if (passage.mayHave(Sign.CARET)) {
            footnotes.defineAll(root, passage);
        }
        Map<Node, String> blockIds = passage.mayHave(Sign.CARET) ? BlockIds.take(root, passage.text()) : Map.of();
        new MarkdownBlocks(passage, blockIds, footnotes, out).write(root);
    }

    @Override
    public void writeInline(Passage line, FragmentBuilder out) {
        var inlines = new MarkdownInlines(line, footnotes, out);
        for (Node block = parse(line, false).getFirstChild(); block != null; block = block.getNext()) {
            inlines.writeChildren(block);
        }
    }

    /** Writes a passage that stands alone. */
    public void writeWithFootnotes(Passage passage, FragmentBuilder out) {
        writeBlocks(passage, out);
        if (hasFootnotes()) {
            writeFootnotes(out);
        }
    }

    /** Whether any footnotes have been referred to since they were last written. */
    public boolean hasFootnotes() {
        return footnotes.hasUnwritten();
    }

    public void writeFootnotes(FragmentBuilder out) {
        footnotes.write(out);
    }

    private Node parse(Passage passage, boolean blocks) {
        String text = passage.text();
        boolean wikilinks = passage.mayHave(Sign.DOUBLE_BRACKET);
        Parser.Builder parser = parserFor(passage);
        if (!blocks) {
            parser.enabledBlockTypes(Set.of());
        } else if (passage.mayHave(Sign.BAR)) {
            parser.extensions(List.of(TablesExtension.create()));
        }
        if (wikilinks) {
            parser.customInlineContentParserFactory(new WikilinkSyntax());
        }
        try {
            Node root = parser.build().parse(wikilinks ? WikilinkSyntax.mark(text) : text);
            if (wikilinks) {
                WikilinkSyntax.unmark(root);
            }
            return root;
        } catch (IllegalArgumentException e) {
            // The only input that the library refuses is a table of too many cells.
            throw PageLimits.exceeded(passage.position(0), TablesExtension.DEFAULT_MAX_CELLS, "table cells");
        }
    }

    /** A parser costs little to make, and an extension much to load and run, so each has only what its text can use. */
    private Parser.Builder parserFor(Passage passage) {
        Parser.Builder parser = Parser.builder();
        List<Extension> extensions = new ArrayList<>();
        boolean brackets = passage.mayHave(Sign.BRACKET);
        boolean tags = passage.mayHave(Sign.LESS_THAN);
        boolean carets = passage.mayHave(Sign.CARET);
        if (brackets || tags || carets) {
            parser.includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES);
        }
        if (tags) {
            parser.customInlineContentParserFactory(new OpaqueHtmlSyntax());
        }
        if (brackets && carets) {
            extensions.add(FootnotesExtension.builder().inlineFootnotes(true).build());
        }
        if (passage.mayHave(Sign.TASK)) {
            extensions.add(TaskListItemsExtension.create());
        }
        if (passage.mayHave(Sign.TILDE)) {
            extensions.add(StrikethroughExtension.create());
        }
        if (passage.mayHave(Sign.ADDRESS)) {
            extensions.add(AutolinkExtension.create());
        }
        if (passage.mayHave(Sign.DOUBLE_EQUALS)) {
            parser.customDelimiterProcessor(new HighlightSyntax());
        }
        parser.extensions(extensions);
        return definitions == null ? parser : parser.linkProcessor(definitions);
    }
}
