package sheaf.markup.markdown.syntax;

import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.List;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** List items that start with a checkbox, as in {@code - [x] Done}. */
final class TaskSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of("[ ]", "[\t]", "[x]", "[X]");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.extensions(List.of(TaskListItemsExtension.create()));
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof ListItem && node.getFirstChild() instanceof TaskListItemMarker marker) {
            writeItem(node, marker, out);
        } else if (node instanceof TaskListItemMarker marker) {
            writeCheckbox(marker, out);
        } else {
            return false;
        }
        return true;
    }

    private static void writeItem(Node item, TaskListItemMarker marker, MarkdownWriter out) {
        // The parser puts the marker before the item's first paragraph, but the checkbox belongs inside it.
        if (marker.getNext() instanceof Paragraph paragraph) {
            paragraph.prependChild(marker);
        } else {
            marker.unlink();
        }
        OpenElement element = out.html().open("li", attribute("class", "task"));
        out.writeChildren(item);
        out.closeBlock(element, item);
    }

    private static void writeCheckbox(TaskListItemMarker marker, MarkdownWriter out) {
        String name = Nodes.text(marker.getParent()).strip();
        String attributes = " type=\"checkbox\" disabled" + (marker.isChecked() ? " checked" : "")
                + attribute("aria-label", name.isEmpty() ? "☐" : name);
        out.html().empty("input", attributes);
        out.html().text(" ");
    }
}
