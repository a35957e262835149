package sheaf.markup.markdown;

import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;
import sheaf.text.Casing;

/**
 * A quote that starts with {@code [!type]}.
 *
 * @param type in lower case
 * @param title a node whose children are the title
 */
record Callout(String type, Fold fold, Node title) {
    enum Fold {
        NONE,
        OPEN,
        SHUT
    }

    /** Takes the first line out of a quote that is a callout. Any other quote is left as it is, and gives null. */
    static @Nullable Callout take(BlockQuote quote) {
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
        first.setLiteral(untitled ? titleOf(type) : rest);
        return new Callout(type, fold, takeFirstLine(paragraph));
    }

    private static String titleOf(String type) {
        return Character.toUpperCase(type.charAt(0)) + type.substring(1).replace('-', ' ');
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
