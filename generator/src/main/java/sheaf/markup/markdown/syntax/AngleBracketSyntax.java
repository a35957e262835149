package sheaf.markup.markdown.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Elements;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.text.Casing;

/**
 * Words in angle brackets, as in {@code List<T>} or {@code <your name>}, which CommonMark takes for tags and a browser
 * would hide. A tag is text if it gives no attribute a value and the file has no end tag for it.
 */
final class AngleBracketSyntax implements Syntax {
    /** The elements that people use with no end tag, by design or by a slip. */
    private static final Set<String> LEFT_OPEN = Set.of(
            "b", "big", "br", "center", "dd", "div", "dl", "dt", "em", "hr", "i", "input", "li", "ol", "p", "s",
            "small", "span", "strong", "sub", "sup", "td", "th", "tr", "u", "ul", "wbr");

    /** The names in the file's end tags, once they are needed. */
    private @Nullable Set<String> ended;

    @Override
    public List<String> triggers() {
        return List.of("<");
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof HtmlInline tag && isText(tag.getLiteral(), Neighbours.before(tag), out)) {
            out.html().text(tag.getLiteral());
            return true;
        }
        if (node instanceof HtmlBlock block && startsWithText(block.getLiteral().strip(), out)) {
            writeParagraph(block, out);
            return true;
        }
        return false;
    }

    private boolean startsWithText(String block, MarkdownWriter out) {
        return isText(block.substring(0, block.indexOf('>') + 1), ' ', out)
                && !Tag.isKnownTag(Elements.nameAt(block, 1));
    }

    private static void writeParagraph(HtmlBlock block, MarkdownWriter out) {
        OpenElement paragraph =
                Nodes.isTightItem(block.getParent()) ? null : out.html().open("p");
        out.writeLine(block.getLiteral().strip(), block);
        if (paragraph != null) {
            out.closeBlock(paragraph, block);
        }
    }

    private boolean isText(String tag, int before, MarkdownWriter out) {
        if (!Chars.isLetter(Chars.at(tag, 1)) || tag.contains("=") || tag.endsWith("/>")) {
            return false;
        }
        String name = Elements.nameAt(tag, 1);
        if (LEFT_OPEN.contains(name) && !isTypeOrComparison(tag, name, before)) {
            return false;
        }
        if (ended == null) {
            ended = endTags(out.passage().source().text());
        }
        return !ended.contains(name);
    }

    /** As in {@code Box<U>}, {@code List<Input>} and {@code a<b and c>d}. */
    private static boolean isTypeOrComparison(String tag, String name, int before) {
        String typed = tag.substring(1, tag.length() - 1).strip();
        boolean capitalized = Character.isUpperCase(typed.charAt(0))
                && typed.substring(1).equals(Casing.lower(typed.substring(1)))
                && !name.equals("br");
        boolean hasWords = typed.length() > name.length() && !Elements.isVoid(name);
        return hasWords || (capitalized && Character.isLetterOrDigit(before));
    }

    private static Set<String> endTags(String text) {
        Set<String> names = new HashSet<>();
        for (int i = text.indexOf("</"); i >= 0; ) {
            String name = Elements.nameAt(text, i + 2);
            names.add(name);
            i = text.indexOf("</", i + 1 + name.length());
        }
        return names;
    }
}
