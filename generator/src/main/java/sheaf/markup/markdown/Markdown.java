package sheaf.markup.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockParserFactory;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.MarkupLanguage;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** The Markdown of one page, whose chunks share their syntaxes, link definitions and footnotes. */
public final class Markdown implements MarkupLanguage {
    private final MarkupSource source;
    private final List<Syntax> syntaxes = new ArrayList<>();
    private final Footnotes footnotes = new Footnotes();
    private @Nullable SharedDefinitions definitions;

    /** Takes only the syntaxes that the file triggers, since each costs time to load and to run. */
    public Markdown(MarkupSource source, Dialect dialect) {
        this.source = source;
        for (Syntax syntax : dialect.syntaxes(source.options())) {
            List<String> triggers = syntax.triggers();
            if ((triggers.isEmpty() || source.containsAny(triggers)) && syntax.appliesTo(source)) {
                syntaxes.add(syntax);
            }
        }
    }

    /** Starts to read the file's lines without their comments. */
    public VisibleText visibleText() {
        List<HidingSyntax> hiding = new ArrayList<>();
        for (Syntax syntax : syntaxes) {
            if (syntax instanceof HidingSyntax hides) {
                hiding.add(hides);
            }
        }
        return new VisibleText(source, hiding, new CodeFinder(source, this));
    }

    /** The lines of a passage, counted from 0, that are in a code block or are one of its fences. */
    public BitSet codeBlockLines(Passage passage) {
        var lines = new BitSet();
        for (Node node : Nodes.descendants(parseForCode(passage))) {
            if (Nodes.isCodeBlock(node)) {
                node.getSourceSpans().forEach(span -> lines.set(span.getLineIndex()));
            }
        }
        return lines;
    }

    /** Makes what each of the passages defines known to all that are written afterwards. */
    public void share(List<Passage> passages) {
        List<Passage> defining = new ArrayList<>(passages);
        defining.removeIf(passage -> !passage.text().contains("]:"));
        if (defining.isEmpty()) {
            return;
        }
        var shared = new SharedDefinitions();
        for (Passage passage : defining) {
            shared.addAll(parse(passage, Parser.builder()));
        }
        definitions = shared;
        // A footnote may itself use a definition from another chunk, so it is read again now that all are known.
        for (Passage passage : defining) {
            if (passage.text().contains("[^")) {
                footnotes.defineAll(parse(passage, Parser.builder()), passage);
            }
        }
    }

    @Override
    public void writeBlocks(Passage passage, FragmentBuilder out) {
        Node root = parse(passage, Parser.builder());
        prepare(root, passage, out).writeChildren(root);
    }

    @Override
    public void writeInline(Passage line, FragmentBuilder out) {
        Node root = parse(line, new ParagraphsOnly());
        // The line's paragraph is not written, so it is no block to the syntaxes either.
        for (Node block = root.getFirstChild(); block != null; block = block.getNext()) {
            prepare(block, line, out).writeChildren(block);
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
        footnotes.write(this, out);
    }

    List<Syntax> syntaxes() {
        return syntaxes;
    }

    Footnotes footnotes() {
        return footnotes;
    }

    /** Writes text that a node holds unparsed. The link definitions and footnotes of the node's tree count in it. */
    void writeWithin(Node holder, Passage line, FragmentBuilder out) {
        if (definitions == null) {
            Node root = holder;
            while (root.getParent() != null) {
                root = root.getParent();
            }
            definitions = new SharedDefinitions();
            definitions.addAll(root);
        }
        writeInline(line, out);
    }

    /** Parses a passage to learn where its code is. HTML blocks are read as Markdown, so that code in them counts. */
    Node parseForCode(Passage passage) {
        Parser.Builder parser = Parser.builder()
                .enabledBlockTypes(new LinkedHashSet<>(List.of(
                        BlockQuote.class,
                        Heading.class,
                        FencedCodeBlock.class,
                        ThematicBreak.class,
                        ListBlock.class,
                        IndentedCodeBlock.class)));
        Nodes.keepPositions(parser);
        List<Syntax> used = new ArrayList<>(syntaxes);
        used.removeIf(Syntax::parsesHtmlBlocks);
        return parse(passage, parser, used);
    }

    private Node parse(Passage passage, Parser.Builder parser) {
        return parse(passage, parser, syntaxes);
    }

    private Node parse(Passage passage, Parser.Builder parser, List<Syntax> used) {
        for (Syntax syntax : used) {
            syntax.extend(parser, passage);
        }
        if (definitions != null) {
            parser.linkProcessor(definitions);
        }
        return parser.build().parse(passage.text());
    }

    private MarkdownWriter prepare(Node root, Passage passage, FragmentBuilder out) {
        var writer = new MarkdownWriter(this, passage, out);
        for (Syntax syntax : syntaxes) {
            syntax.prepare(root, writer);
        }
        return writer;
    }

    /** Builds a parser that knows no block but the paragraph, whatever the syntaxes add. */
    private static final class ParagraphsOnly extends Parser.Builder {
        ParagraphsOnly() {
            enabledBlockTypes(Set.of());
        }

        @Override
        public Parser.Builder customBlockParserFactory(BlockParserFactory factory) {
            return this;
        }
    }
}
