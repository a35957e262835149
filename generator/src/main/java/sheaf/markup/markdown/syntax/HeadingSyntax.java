package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;

/** Headings, whose ids are made from their text or typed after it as <code>{#id}</code>. */
final class HeadingSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof Heading heading)) {
            return false;
        }
        HtmlWriter html = out.html();
        FragmentBuilder fragment = out.fragment();
        OpenElement element = html.open("h" + heading.getLevel(), out.attributeText(heading));
        String id = out.attributes(heading).get(AttributeList.ID);
        fragment.heading(element, id == null ? takeTypedId(heading) : id);
        String blockId = out.blockId(heading);
        if (blockId != null) {
            // An element can have only one id, so the second goes on an empty element inside it.
            OpenElement holder = html.open("span");
            fragment.anchor(Anchor.Kind.BLOCK, holder, element, fragment.claimId(blockId));
            html.close(holder);
        }
        out.writeChildren(heading);
        html.close(element);
        html.newline();
        return true;
    }

    /** Takes <code>{#id}</code> from the end of a heading where the braces hold no attribute list. The rest is dropped. */
    private static @Nullable String takeTypedId(Heading heading) {
        if (!(heading.getLastChild() instanceof Text last && last.getLiteral().endsWith("}"))) {
            return null;
        }
        String text = last.getLiteral();
        int brace = text.lastIndexOf("{#");
        if (brace < 0) {
            return null;
        }
        String inside = text.substring(brace + 2, text.length() - 1);
        String id = inside.indexOf(' ') < 0 ? inside : inside.substring(0, inside.indexOf(' '));
        if (id.isEmpty() || inside.indexOf('}') >= 0) {
            return null;
        }
        last.setLiteral(text.substring(0, brace).stripTrailing());
        return id;
    }
}
