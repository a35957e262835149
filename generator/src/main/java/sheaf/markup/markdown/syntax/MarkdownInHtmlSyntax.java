package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.html.HtmlTag;
import sheaf.markup.html.RawHtml;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/**
 * Markdown within an HTML element that has the attribute {@code markdown}.
 *
 * <p>In a passage that has one, this syntax parses the HTML blocks. Such a block ends at a blank line as in CommonMark,
 * but also at the tag after which Markdown follows. That Markdown is then parsed like any other.
 */
final class MarkdownInHtmlSyntax implements Syntax {
    private static final Pattern ASKING_TAG = Pattern.compile("<[A-Za-z][^<>]*\\smarkdown[\\s=>]");

    /** Its children are the Markdown that starts on its last line. */
    private static final class HtmlRun extends CustomBlock {
        private final StringBuilder html = new StringBuilder();
    }

    @Override
    public List<String> triggers() {
        return List.of("<");
    }

    @Override
    public boolean parsesHtmlBlocks() {
        return true;
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        if (passage.text().contains("markdown")
                && ASKING_TAG.matcher(passage.text()).find()) {
            var elements = new MarkdownElements();
            parser.customBlockParserFactory((state, matched) -> start(state, elements));
        }
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof HtmlRun run) {
            copy(run.html.toString(), run, out);
            out.html().newline();
            out.writeChildren(run);
        } else if (node instanceof HtmlInline tag && MarkdownElements.asksForMarkdown(tag.getLiteral())) {
            copy(tag.getLiteral(), tag, out);
        } else {
            return false;
        }
        return true;
    }

    private static @Nullable BlockStart start(ParserState state, MarkdownElements elements) {
        if (Chars.at(state.getLine().getContent(), state.getNextNonSpaceIndex()) != '<'
                || !elements.startsBlock(Nodes.restOfLine(state), state.getIndent() >= Nodes.CODE_INDENT)) {
            return BlockStart.none();
        }
        var parser = new RunParser(elements);
        return BlockStart.of(parser).atIndex(parser.take(state));
    }

    /** Copies HTML without the attribute, and writes the running text of each element that had it as Markdown. */
    private static void copy(String html, Node node, MarkdownWriter out) {
        IntFunction<Position> positions = Nodes.positions(node, html, out.passage());
        int copied = 0;
        for (HtmlTag tag = MarkdownElements.nextTag(html, 0);
                tag != null;
                tag = MarkdownElements.nextTag(html, Math.max(copied, tag.end()))) {
            String typed = html.substring(tag.start(), tag.end());
            if (tag.kind() == HtmlTag.Kind.START && MarkdownElements.asksForMarkdown(typed)) {
                int start = copied;
                RawHtml.write(
                        html.substring(start, tag.start()) + MarkdownElements.withoutAttribute(typed),
                        offset -> positions.apply(start + offset),
                        out.fragment());
                HtmlTag end = HtmlTag.endOf(tag.name(), html, tag.end());
                copied = end == null ? html.length() : end.start();
                writeText(html.substring(tag.end(), copied), node, out);
            }
        }
        int start = copied;
        RawHtml.write(html.substring(start), offset -> positions.apply(start + offset), out.fragment());
    }

    private static void writeText(String text, Node node, MarkdownWriter out) {
        if (!text.isBlank()) {
            out.writeLine(text, node);
        }
    }

    private static final class RunParser extends AbstractBlockParser {
        private final HtmlRun run = new HtmlRun();
        private final MarkdownElements elements;
        private boolean ended;

        RunParser(MarkdownElements elements) {
            this.elements = elements;
            elements.startRun();
        }

        @Override
        public Block getBlock() {
            return run;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public boolean canContain(Block child) {
            return true;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return ended || state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(take(state));
        }

        /** Takes as much of the line as is HTML, and gives the index of the rest. */
        int take(ParserState state) {
            CharSequence content = state.getLine().getContent();
            String line =
                    content.subSequence(state.getIndex(), content.length()).toString();
            int markdown = elements.read(line);
            ended = markdown >= 0;
            run.html.append(run.html.isEmpty() ? "" : "\n").append(line, 0, ended ? markdown : line.length());
            return state.getIndex() + (ended ? Chars.skipSpace(line, markdown, line.length()) : line.length());
        }
    }
}
