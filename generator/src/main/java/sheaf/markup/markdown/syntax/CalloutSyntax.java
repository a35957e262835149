package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.Map;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.Components;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;
import sheaf.text.Casing;

/** A quote that starts with {@code [!type]}. A plus or a minus after that makes it fold, and a title may follow. */
final class CalloutSyntax implements Syntax {
    private enum Fold {
        NONE,
        OPEN,
        SHUT
    }

    /** The type is in lower case, and the title is the children of its node. */
    private record Callout(String type, Fold fold, Node title) {}

    @Override
    public List<String> triggers() {
        return List.of("[!");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        Callout callout = node instanceof BlockQuote quote ? take(quote) : null;
        if (callout == null) {
            return false;
        }
        boolean folds = callout.fold != Fold.NONE;
        Map<String, String> arguments = folds ? Map.of("fold", callout.fold == Fold.OPEN ? "open" : "shut") : Map.of();
        var component = new Gap.Component(Gap.Component.Kind.CALLOUT, callout.type, arguments, "");
        Position position = out.position(node);
        OpenElement box = out.fragment().openComponent(component, folds ? "details" : "div", position);
        OpenElement title = out.fragment().openTitle(folds ? "summary" : "p", position);
        out.writeChildren(callout.title);
        out.html().close(title);
        out.html().newline();
        out.writeChildren(node);
        out.closeBlock(box, node);
        return true;
    }

    /** Takes the first line out of a quote that is a callout. Any other quote is left as it is, and gives null. */
    private static @Nullable Callout take(BlockQuote quote) {
        if (!(quote.getFirstChild() instanceof Paragraph paragraph
                && paragraph.getFirstChild() instanceof Text first
                && first.getLiteral().startsWith("[!"))) {
            return null;
        }
        String text = first.getLiteral();
        int typeEnd = Chars.skipName(text, 2);
        // Obsidian lets hints for its own themes follow a bar.
        int bracket = Chars.at(text, typeEnd) == '|' ? text.indexOf(']', typeEnd) : typeEnd;
        if (typeEnd == 2 || Chars.at(text, bracket) != ']') {
            return null;
        }
        String type = Casing.lower(text.substring(2, typeEnd));
        char sign = Chars.at(text, bracket + 1);
        Fold fold = sign == '+' ? Fold.OPEN : sign == '-' ? Fold.SHUT : Fold.NONE;
        String rest =
                text.substring(fold == Fold.NONE ? bracket + 1 : bracket + 2).stripLeading();
        boolean untitled = rest.isEmpty() && (first.getNext() == null || Nodes.isLineBreak(first.getNext()));
        first.setLiteral(untitled ? Components.titleOf(type) : rest);
        return new Callout(type, fold, takeFirstLine(paragraph));
    }

    private static Node takeFirstLine(Paragraph paragraph) {
        Node line = new Paragraph();
        while (paragraph.getFirstChild() != null && !Nodes.isLineBreak(paragraph.getFirstChild())) {
            line.appendChild(paragraph.getFirstChild());
        }
        (paragraph.getFirstChild() == null ? paragraph : paragraph.getFirstChild()).unlink();
        return line;
    }
}
