package sheaf.markup.markdown.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import sheaf.markup.fragment.Elements;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/**
 * Tags within a paragraph that would hide the text after them, such as a script or a frame. Such an element is taken
 * whole, up to its end tag. With no end tag it is shown as text, and so is the inside of a Hugo shortcode.
 */
final class OpaqueHtmlSyntax implements Syntax, InlineContentParserFactory {

    @Override
    public List<String> triggers() {
        return List.of("<");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customInlineContentParserFactory(this);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('<');
    }

    @Override
    public InlineContentParser create() {
        return new InParagraph();
    }

    private static final class InParagraph implements InlineContentParser {
        private final Set<String> neverClosed = new HashSet<>();

        @Override
        public ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            boolean inShortcode = scanner.peekPreviousCodePoint() == '{';
            var start = scanner.position();
            scanner.next();
            var afterSign = scanner.position();
            String name = name(scanner);
            if (!inShortcode && !(Elements.OPAQUE.contains(name) && Elements.endsName(scanner.peek()))) {
                return ParsedInline.none();
            }
            if (inShortcode || neverClosed.contains(name) || !skipToEnd(name, scanner)) {
                return ParsedInline.of(new Text("<"), afterSign);
            }
            var element = new HtmlInline();
            element.setLiteral(scanner.getSource(start, scanner.position()).getContent());
            return ParsedInline.of(element, scanner.position());
        }

        private boolean skipToEnd(String name, Scanner scanner) {
            while (scanner.find('<') >= 0) {
                scanner.next();
                if (scanner.next('/') && name(scanner).equals(name) && scanner.next('>')) {
                    return true;
                }
            }
            neverClosed.add(name);
            return false;
        }

        private static String name(Scanner scanner) {
            var start = scanner.position();
            scanner.match(Chars::isLetter);
            return scanner.getSource(start, scanner.position()).getContent().toLowerCase(Locale.ROOT);
        }
    }
}
