package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** The start of a regular expression, such as {@code ^[a-z]+}, which is text though it has the form of a footnote. */
final class CharacterClassSyntax implements Syntax, LinkProcessor {
    private static final int LONGEST = 80;

    /** A negated class, or one of nothing but ranges, escapes and punctuation. No note reads like that. */
    private static final String NO_WORDS = "\\^\\S+|(?:[\\p{L}\\d]-[\\p{L}\\d]|\\\\.|[\\p{Punct} ])++";

    @Override
    public List<String> triggers() {
        return List.of("^[");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.linkProcessor(this);
    }

    @Override
    public @Nullable LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
        Text marker = info.marker();
        if (marker == null || !marker.getLiteral().equals("^")) {
            return LinkResult.none();
        }
        String inside = info.text(scanner);
        scanner.setPosition(info.afterTextBracket());
        if (inside.length() > LONGEST || !(Pattern.matches(NO_WORDS, inside) || isRepeated(inside, scanner))) {
            return LinkResult.none();
        }
        return LinkResult.replaceWith(new Text("^[" + inside + "]"), info.afterTextBracket())
                .includeMarker();
    }

    /** Whether one word is followed by what only a pattern has there. A star alone may be the end of emphasis. */
    private static boolean isRepeated(String inside, Scanner scanner) {
        return !inside.contains(" ")
                && (scanner.next('+')
                        || scanner.next('$')
                        || scanner.next("*$")
                        || scanner.next(".*")
                        || (scanner.next('{') && Character.isDigit(scanner.peek())));
    }
}
