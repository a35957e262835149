package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** Definition lists: terms on lines of their own, and under them each meaning after a colon and a space. */
final class DefinitionListSyntax implements Syntax {
    static final class DefinitionList extends CustomBlock {}

    private static final class Term extends CustomBlock {}

    private static final class Meaning extends CustomBlock {}

    @Override
    public List<String> triggers() {
        return List.of("\n: ", "\n:\t", "  : ", "\t: ", "> : ", "\n : ");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customBlockParserFactory(DefinitionListSyntax::start).postProcessor(DefinitionListSyntax::gather);
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof DefinitionList) {
            out.writeContainer("dl", "", node);
        } else if (node instanceof Term || node instanceof Meaning) {
            OpenElement element = out.html().open(node instanceof Term ? "dt" : "dd", out.attributeText(node));
            // A meaning that is one paragraph needs no tags for that, unless they are to hold an id.
            boolean bare = node.getFirstChild() instanceof Paragraph only
                    && only.getNext() == null
                    && out.blockId(only) == null;
            out.writeChildren(bare ? node.getFirstChild() : node);
            out.closeBlock(element, node);
        } else {
            return false;
        }
        return true;
    }

    static boolean opensMeaning(Node block) {
        return block.getParent() instanceof Meaning && block.getPrevious() == null;
    }

    private static @Nullable BlockStart start(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int colon = state.getNextNonSpaceIndex();
        if (Chars.at(line, colon) != ':'
                || !Chars.isSpace(Chars.at(line, colon + 1))
                || state.getIndent() >= Nodes.CODE_INDENT
                || Nodes.restOfLine(state).length() == 1
                || !followsTerm(matched)) {
            return BlockStart.none();
        }
        int width = 2;
        while (width < Nodes.CODE_INDENT && Chars.at(line, colon + width) == ' ') {
            width++;
        }
        int indent = state.getIndent() + width;
        return BlockStart.of(new MeaningParser(indent)).atColumn(state.getColumn() + indent);
    }

    private static boolean followsTerm(MatchedBlockParser matched) {
        Node above = matched.getMatchedBlockParser().getBlock().getLastChild();
        return !matched.getParagraphLines().isEmpty() || above instanceof Paragraph || above instanceof Meaning;
    }

    /** Puts each meaning that is in no list yet into one, after the lines of the paragraph above it as terms. */
    static Node gather(Node root) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Meaning && !(node.getParent() instanceof DefinitionList)) {
                Node terms = node.getPrevious() instanceof Paragraph paragraph ? paragraph : null;
                Node list = listBefore(terms == null ? node : terms);
                if (terms != null) {
                    moveTerms(terms, list);
                }
                list.appendChild(node);
            }
        }
        return root;
    }

    private static Node listBefore(Node block) {
        if (block.getPrevious() instanceof DefinitionList list) {
            return list;
        }
        var list = new DefinitionList();
        list.setSourceSpans(block.getSourceSpans());
        block.insertBefore(list);
        return list;
    }

    private static void moveTerms(Node paragraph, Node list) {
        list.appendChild(new Term());
        for (Node part = paragraph.getFirstChild(); part != null; part = paragraph.getFirstChild()) {
            if (Nodes.isLineBreak(part)) {
                part.unlink();
                list.appendChild(new Term());
            } else {
                list.getLastChild().appendChild(part);
            }
        }
        paragraph.unlink();
    }

    /** A meaning holds the blocks that are indented as far as its first word, as a list item does. */
    private static final class MeaningParser extends AbstractBlockParser {
        private final Meaning meaning = new Meaning();
        private final int indent;

        MeaningParser(int indent) {
            this.indent = indent;
        }

        @Override
        public Block getBlock() {
            return meaning;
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
            if (state.isBlank()) {
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            return state.getIndent() < indent
                    ? BlockContinue.none()
                    : BlockContinue.atColumn(state.getColumn() + indent);
        }
    }
}
