package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import sheaf.markup.html.Typography;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** Makes quotes, dashes and three dots typographic, on a site that sets {@code typography}. */
final class TypographySyntax implements Syntax, InlineContentParserFactory {
    private static final String CHANGED = "\"'-.";

    /** A character that a backslash keeps as it is. */
    private static final class Escaped extends CustomNode implements Nodes.Labelled {
        private final char character;

        Escaped(char character) {
            this.character = character;
        }

        @Override
        public String label() {
            return String.valueOf(character);
        }
    }

    private final Typography typography = new Typography();

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean appliesTo(MarkupSource source) {
        return source.options().typography();
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customInlineContentParserFactory(this);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('\\');
    }

    @Override
    public InlineContentParser create() {
        return state -> {
            Scanner scanner = state.scanner();
            scanner.next();
            char next = scanner.peek();
            scanner.next();
            return CHANGED.indexOf(next) < 0
                    ? ParsedInline.none()
                    : ParsedInline.of(new Escaped(next), scanner.position());
        };
    }

    /** Sees every node, since a quote curls by what came before it. */
    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Text text && !out.isVerbatim(text)) {
            out.fragment().substitute(text.getLiteral(), typography.of(text.getLiteral()));
            return true;
        }
        if (node instanceof Block || node instanceof TableCell || Nodes.isLineBreak(node)) {
            typography.startLine();
        } else if (node.getFirstChild() == null && !(node instanceof HtmlInline)) {
            typography.afterWord();
        }
        if (node instanceof Escaped escaped) {
            out.html().text(escaped.label());
        }
        return node instanceof Escaped;
    }
}
