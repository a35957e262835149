package sheaf.markup.markdown.syntax;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;
import sheaf.text.Casing;

/**
 * Attribute lists: <code>{ #id .class key=value }</code> after a heading, link or image, and <code>{: ...}</code> on the
 * line under a block. The syntax that writes the node gets them from {@link MarkdownWriter#attributes}.
 */
final class AttributeSyntax implements Syntax {
    /** A line of attributes, which stays in the tree only if it has no block to belong to. */
    private static final class Line extends CustomBlock {
        private final String typed;
        private final Map<String, String> attributes;

        Line(String typed, Map<String, String> attributes) {
            this.typed = typed;
            this.attributes = attributes;
        }
    }

    /** Holds the attributes of a block that has no element of its own to put them on. */
    private static final class Wrapper extends CustomBlock {}

    private final IdentityHashMap<Node, Map<String, String>> found = new IdentityHashMap<>();

    @Override
    public List<String> triggers() {
        return List.of("){", "]{", "{:", "{#", "{.", "{ ", "\"}");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.customBlockParserFactory((state, matched) -> start(state))
                .postProcessor(root -> takeAll(root, passage.text()));
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        Map<String, String> attributes = found.isEmpty() ? null : found.remove(node);
        if (attributes != null) {
            out.setAttributes(node, attributes);
        }
        if (node instanceof Wrapper) {
            out.writeContainer("div", "", node);
        } else if (node instanceof Line line) {
            out.passage()
                    .source()
                    .report(Diagnostic.notice(
                            out.position(line),
                            "these attributes belong to no block, so they are shown as text",
                            "Put them on the line under a paragraph, list, quote or table."));
            OpenElement paragraph = out.html().open("p");
            out.html().text(line.typed);
            out.html().closeBlock(paragraph);
        } else {
            return false;
        }
        return true;
    }

    private static @Nullable BlockStart start(ParserState state) {
        CharSequence content = state.getLine().getContent();
        String typed = Chars.at(content, state.getNextNonSpaceIndex()) == '{' ? Nodes.restOfLine(state) : "";
        Map<String, String> attributes = typed.startsWith("{:") ? read(typed) : null;
        if (attributes == null || state.getIndent() >= Nodes.CODE_INDENT) {
            return BlockStart.none();
        }
        var line = new Line(typed, attributes);
        return BlockStart.of(new AbstractBlockParser() {
                    @Override
                    public Block getBlock() {
                        return line;
                    }

                    @Override
                    public @Nullable BlockContinue tryContinue(ParserState next) {
                        return BlockContinue.none();
                    }
                })
                .atIndex(state.getNextNonSpaceIndex());
    }

    /** Reads a list with its braces. Null if it is none, as bare words such as <code>{a, b}</code> are not. */
    private static @Nullable Map<String, String> read(String typed) {
        if (AttributeList.end(typed, 0, '}') != typed.length() - 1) {
            return null;
        }
        Map<String, String> attributes =
                AttributeList.read(typed.substring(typed.startsWith("{:") ? 2 : 1, typed.length() - 1), "");
        return attributes == null || attributes.values().stream().allMatch(String::isEmpty) ? null : attributes;
    }

    private Node takeAll(Node root, String source) {
        // A line under a definition list belongs to the whole list, so that must have been put together.
        DefinitionListSyntax.gather(root);
        // Backwards, so that a link at the end of a heading takes its attributes before the heading can.
        List<Node> nodes = Nodes.descendants(root);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if ((node instanceof Link || node instanceof Image) && node.getNext() instanceof Text next) {
                takeFromStart(next, node, source);
            } else if (node instanceof Heading && node.getLastChild() instanceof Text last) {
                takeFromEnd(last, node, source);
            }
        }
        for (Node node : nodes) {
            if (node instanceof Line line) {
                attach(line, source);
            }
        }
        return root;
    }

    private void takeFromStart(Text text, Node owner, String source) {
        String literal = text.getLiteral();
        int end = literal.startsWith("{") ? AttributeList.end(literal, 0, '}') + 1 : 0;
        if (end > 0 && !Nodes.source(text, source).startsWith("\\{") && add(owner, read(literal.substring(0, end)))) {
            text.setLiteral(literal.substring(end));
        }
    }

    private void takeFromEnd(Text text, Node heading, String source) {
        String literal = text.getLiteral();
        int brace = literal.endsWith("}") ? literal.lastIndexOf('{') : -1;
        if (brace < 0 || Nodes.source(text, source).contains("\\{")) {
            return;
        }
        String typed = literal.substring(brace);
        boolean setApart = Chars.isSpace(Chars.at(literal, brace - 1)) || typed.startsWith("{#");
        // In "The case {n=1}" the braces are part of the title.
        boolean marked = "#.: ".indexOf(typed.charAt(1)) >= 0 || typed.contains("=\"");
        if (setApart && marked && add(heading, read(typed))) {
            text.setLiteral(literal.substring(0, brace).stripTrailing());
        }
    }

    /** A line belongs to the block above it, unless it touches only the block below. */
    private void attach(Line line, String source) {
        Node above = line.getPrevious();
        Node below = line.getNext();
        Node block = above == null || (!touch(above, line) && below != null && touch(line, below)) ? below : above;
        if (block instanceof Line next) {
            line.attributes.forEach((key, value) -> merge(next.attributes, key, value));
            line.unlink();
        } else if (block != null) {
            add(holder(block, source), line.attributes);
            line.unlink();
        }
    }

    private static boolean touch(Node above, Node below) {
        Node last = above;
        while (last.getLastChild() instanceof Block inner) {
            last = inner;
        }
        List<SourceSpan> upper = last.getSourceSpans();
        List<SourceSpan> lower = below.getSourceSpans();
        return upper.isEmpty()
                || lower.isEmpty()
                || upper.get(upper.size() - 1).getLineIndex() + 1
                        >= lower.get(0).getLineIndex();
    }

    /** The node whose element gets a block's attributes. */
    private static Node holder(Node block, String source) {
        if (block instanceof Paragraph
                && (Nodes.isTightItem(block.getParent()) || DefinitionListSyntax.opensMeaning(block))) {
            return block.getParent();
        }
        if (hasOwnElement(block, source)) {
            return block;
        }
        var wrapper = new Wrapper();
        wrapper.setSourceSpans(block.getSourceSpans());
        block.insertBefore(wrapper);
        wrapper.appendChild(block);
        return wrapper;
    }

    /** Embeds and callouts have none, since templates write them. */
    private static boolean hasOwnElement(Node block, String source) {
        if (block instanceof Paragraph) {
            return !Nodes.source(block, source).startsWith("![[")
                    && !(block.getFirstChild() instanceof Image image && EmbedSyntax.embeds(image));
        }
        return block instanceof Heading
                || block instanceof ListBlock
                || block instanceof TableBlock
                || block instanceof DefinitionListSyntax.DefinitionList
                || block instanceof Wrapper
                || (block instanceof BlockQuote && !Nodes.text(block).startsWith("[!"));
    }

    private boolean add(Node node, @Nullable Map<String, String> attributes) {
        if (attributes == null) {
            return false;
        }
        Map<String, String> all = found.computeIfAbsent(node, absent -> new LinkedHashMap<>());
        attributes.forEach((key, value) -> merge(all, Casing.lower(key), value));
        return true;
    }

    private static void merge(Map<String, String> attributes, String key, String value) {
        attributes.merge(key, value, (old, next) -> key.equals(AttributeList.CLASS) ? old + " " + next : next);
    }
}
