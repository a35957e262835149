package sheaf.markup.markdown;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.OpenElement;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Passage;

/** Writes the tree of one passage, by offering each node to the page's syntaxes in turn. */
public final class MarkdownWriter {
    private final List<Syntax> syntaxes;
    private final Markdown markdown;
    private final Passage passage;
    private final FragmentBuilder fragment;
    private final Map<Node, String> blockIds = new HashMap<>();
    private final Map<Node, Map<String, String>> typedAttributes = new HashMap<>();

    MarkdownWriter(Markdown markdown, Passage passage, FragmentBuilder fragment) {
        syntaxes = markdown.syntaxes();
        this.markdown = markdown;
        this.passage = passage;
        this.fragment = fragment;
    }

    public Passage passage() {
        return passage;
    }

    public Footnotes footnotes() {
        return markdown.footnotes();
    }

    public FragmentBuilder fragment() {
        return fragment;
    }

    public HtmlWriter html() {
        return fragment.html();
    }

    /** Where a node starts in the file. Warnings about it go to the {@link Passage#source} with this position. */
    public Position position(Node node) {
        return Nodes.position(node, passage);
    }

    /**
     * Writes the children of a node.
     *
     * @throws IllegalStateException if no syntax writes one of them, which is a bug in the dialect
     */
    public void writeChildren(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            write(node);
        }
    }

    /** Writes a node's children in an inline element, which is left out if it would be empty. */
    public void writeInline(String name, Node node) {
        OpenElement element = html().openLazily(name, "");
        writeChildren(node);
        html().close(element);
    }

    /** Parses and writes running text that a node holds unparsed. */
    public void writeLine(String text, Node holder) {
        markdown.writeWithin(holder, passage.standIn(Nodes.offset(holder), text), fragment);
    }

    /** Writes a block that holds other blocks. */
    public void writeContainer(String name, String attributes, Node block) {
        OpenElement element = html().open(name, attributes + attributeText(block));
        html().newline();
        writeChildren(block);
        closeBlock(element, block);
    }

    /** Closes the element of a block, and puts the block's id on it if it has one. */
    public void closeBlock(OpenElement element, Node block) {
        String id = blockId(block);
        if (id != null) {
            fragment.anchor(Anchor.Kind.BLOCK, element, element, fragment.claimId(id));
        }
        html().closeBlock(element);
    }

    /** Gives an id to a block that has yet to be written. */
    public void setBlockId(Node block, String id) {
        String replaced = blockIds.put(block, id);
        if (replaced != null) {
            passage.source()
                    .report(Diagnostic.notice(
                            position(block),
                            "this block has two ids, so \"" + replaced + "\" is dropped",
                            "Keep one of them."));
        }
    }

    /** Gives attributes to a node that has yet to be written. The id of a block other than a heading becomes its block id. */
    public void setAttributes(Node node, Map<String, String> attributes) {
        Map<String, String> own = new LinkedHashMap<>(attributes);
        String id = node instanceof Block && !(node instanceof Heading) ? own.remove(AttributeList.ID) : null;
        if (id != null) {
            setBlockId(node, id);
        }
        typedAttributes.put(node, own);
    }

    /** The attributes that the author gave a node. */
    public Map<String, String> attributes(Node node) {
        return typedAttributes.isEmpty() ? Map.of() : typedAttributes.getOrDefault(node, Map.of());
    }

    /** The same for a start tag, without the id, which an anchor writes. */
    public String attributeText(Node node) {
        return FragmentBuilder.attributes(attributes(node));
    }

    /** Whether a text is code or the address in a link, in which no character may be replaced. */
    public boolean isVerbatim(Text text) {
        return (text.getParent() instanceof Link link && link.getDestination().endsWith(text.getLiteral()))
                || Stream.of("code", "kbd", "pre", "samp").anyMatch(html()::isInside);
    }

    public @Nullable String blockId(Node block) {
        return blockIds.isEmpty() ? null : blockIds.get(block);
    }

    /** Writes a node by the first syntax that takes it. */
    public void write(Node node) {
        for (int i = 0; i < syntaxes.size(); i++) {
            if (syntaxes.get(i).write(node, this)) {
                return;
            }
        }
        throw new IllegalStateException("no syntax writes a " + node.getClass().getName());
    }
}
