package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.ParserState;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.Components;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.source.AttributeList;
import sheaf.text.Casing;

/** A block that a template renders, whichever syntax made it. Its children are its body. */
final class ComponentBlock extends CustomBlock {
    /** The part of a line that lies within the block. It is copied only when the block is written. */
    private record Line(CharSequence content, int start) {}

    private final String name;
    private final Map<String, String> attributes;
    private final boolean callout;
    private final List<Line> lines = new ArrayList<>();

    /** A callout's title, which unlike other arguments is markup. */
    private final Node title = new Paragraph();

    private ComponentBlock(String name, Map<String, String> attributes, boolean callout) {
        this.name = name;
        this.attributes = attributes;
        this.callout = callout;
    }

    /** One that the template of its name renders. */
    static ComponentBlock named(String name, Map<String, String> attributes) {
        return new ComponentBlock(name, attributes, false);
    }

    /** A callout, whose attribute {@code title} is Markdown. With no such attribute, its type is its title. */
    static ComponentBlock callout(String type, Map<String, String> attributes) {
        return new ComponentBlock(Casing.lower(type), attributes, true);
    }

    /** Notes a line of the body, as far as the blocks around it have left it. */
    void addLine(ParserState state, int start) {
        CharSequence content = state.getLine().getContent();
        lines.add(new Line(content, Math.min(start, content.length())));
    }

    void parseTitle(InlineParser parser) {
        String typed = attributes.getOrDefault(Components.TITLE, callout ? Components.titleOf(name) : "");
        if (callout && !typed.isEmpty()) {
            List<SourceSpan> spans = getSourceSpans();
            SourceSpan at = spans.isEmpty()
                    ? null
                    : SourceSpan.of(spans.get(0).getLineIndex(), 0, spans.get(0).getInputIndex(), typed.length());
            parser.parse(SourceLines.of(SourceLine.of(typed, at)), title);
        }
    }

    void write(MarkdownWriter out) {
        Position position = out.position(this);
        Components.checkDepth(depth(), position);
        OpenElement element = callout
                ? openCallout(position, out)
                : Components.open(Gap.Component.Kind.BLOCK, name, attributes, text(), position, out.fragment());
        out.html().newline();
        out.writeChildren(this);
        out.closeBlock(element, this);
    }

    private OpenElement openCallout(Position position, MarkdownWriter out) {
        Map<String, String> arguments = new LinkedHashMap<>(attributes);
        arguments.remove(Components.TITLE);
        String id = arguments.remove(AttributeList.ID);
        boolean folds = arguments.containsKey("fold");
        FragmentBuilder fragment = out.fragment();
        OpenElement element = fragment.openComponent(
                new Gap.Component(Gap.Component.Kind.CALLOUT, name, arguments, ""),
                folds ? "details" : "div",
                position);
        if (id != null) {
            fragment.anchor(Anchor.Kind.TYPED, element, element, fragment.claimId(id));
        }
        if (title.getFirstChild() != null) {
            OpenElement heading = fragment.openTitle(folds ? "summary" : "p", position);
            out.writeChildren(title);
            out.html().close(heading);
        }
        return element;
    }

    private int depth() {
        int depth = 0;
        for (Node node = this; node != null; node = node.getParent()) {
            depth += node instanceof ComponentBlock ? 1 : 0;
        }
        return depth;
    }

    private String text() {
        var text = new StringBuilder();
        lines.forEach(line ->
                text.append(line.content, line.start, line.content.length()).append('\n'));
        return text.toString().stripTrailing().replaceFirst("\\A\\s*\\n", "");
    }
}
