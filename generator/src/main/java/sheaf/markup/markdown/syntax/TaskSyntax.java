package sheaf.markup.markdown.syntax;

import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Passage;

/** List items that start with a checkbox, as in {@code - [x] Done}. Any one character may be the state. */
final class TaskSyntax implements Syntax {
    private static final Pattern BOX = Pattern.compile("\\[(.)]\\s+");

    private static final class Checkbox extends CustomNode {
        private final String state;

        Checkbox(String state) {
            this.state = state;
        }

        boolean isDone() {
            return state.equalsIgnoreCase("x");
        }

        /** Whether the state is one that a checkbox cannot have. */
        boolean isCustom() {
            return !isDone() && !state.isBlank();
        }
    }

    @Override
    public List<String> triggers() {
        return List.of("] ", "]\t");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.postProcessor(root -> {
            for (Node node : Nodes.descendants(root)) {
                if (node instanceof ListItem
                        && node.getFirstChild() instanceof Paragraph paragraph
                        && paragraph.getFirstChild() instanceof Text text) {
                    takeCheckbox(text, passage);
                }
            }
            return root;
        });
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof ListItem
                && node.getFirstChild() instanceof Paragraph paragraph
                && paragraph.getFirstChild() instanceof Checkbox checkbox) {
            writeItem(node, checkbox, out);
        } else if (node instanceof Checkbox checkbox) {
            writeCheckbox(checkbox, out);
        } else {
            return false;
        }
        return true;
    }

    private static void takeCheckbox(Text text, Passage passage) {
        Matcher box = BOX.matcher(text.getLiteral());
        if (box.lookingAt() && !Nodes.source(text, passage.text()).startsWith("\\")) {
            text.insertBefore(new Checkbox(box.group(1)));
            text.setLiteral(text.getLiteral().substring(box.end()));
        }
    }

    private static void writeItem(Node item, Checkbox checkbox, MarkdownWriter out) {
        Map<String, String> attributes = new LinkedHashMap<>(out.attributes(item));
        attributes.merge(AttributeList.CLASS, "task", (typed, own) -> own + " " + typed);
        if (checkbox.isCustom()) {
            attributes.put("data-task", checkbox.state);
        }
        OpenElement element = out.html().open("li", FragmentBuilder.attributes(attributes));
        out.writeChildren(item);
        out.closeBlock(element, item);
    }

    private static void writeCheckbox(Checkbox checkbox, MarkdownWriter out) {
        String name =
                ((checkbox.isCustom() ? "[" + checkbox.state + "] " : "") + Nodes.text(checkbox.getParent())).strip();
        String attributes = " type=\"checkbox\" disabled" + (checkbox.isDone() ? " checked" : "")
                + (checkbox.isCustom() ? attribute("data-task", checkbox.state) : "")
                + attribute("aria-label", name.isEmpty() ? "☐" : name);
        out.html().empty("input", attributes);
        out.html().text(" ");
    }
}
