package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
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

/** A link or image whose file has spaces in its name, as in {@code ![Pond](frozen pond.png)}. CommonMark has it as text. */
final class SpacedPathSyntax implements Syntax, LinkProcessor {
    private static final int LONGEST = 300;

    /** The extension tells a path from a remark in brackets. A fragment and a title may follow it. */
    private static final String TARGET =
            "(?i)\\(([^<>{}\"\\\\]+?\\.(?:md|markdown|post|rst|html|txt|csv|pdf|zip|docx?|xlsx?"
                    + "|pptx?|png|jpe?g|gif|webp|avif|svg|mp3|mp4|ogg|wav|webm|mov)(?:#[^\"()]*?)?)(?: +\"([^\"]*)\")?\\)";

    @Override
    public List<String> triggers() {
        return List.of("](");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.linkProcessor(this);
    }

    @Override
    public @Nullable LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
        if (info.destination() != null) {
            return LinkResult.none();
        }
        scanner.setPosition(info.afterTextBracket());
        String typed = inParentheses(scanner);
        return typed.contains(" ") ? Targets.link(typed, info, scanner) : LinkResult.none();
    }

    /** Reads a pair of parentheses with what they hold. Empty if there is none on this line. */
    private static String inParentheses(Scanner scanner) {
        var typed = new StringBuilder();
        int depth = 0;
        do {
            char c = scanner.peek();
            if (c == '\n' || !scanner.hasNext() || typed.length() == LONGEST) {
                return "";
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            typed.append(c);
            scanner.next();
        } while (depth > 0);
        return typed.toString();
    }

    /** A class of its own, so that the pattern is compiled only for a site that needs it. */
    private static final class Targets {
        private static final Pattern PATTERN = Pattern.compile(TARGET);

        static @Nullable LinkResult link(String typed, LinkInfo info, Scanner scanner) {
            Matcher target = PATTERN.matcher(typed);
            if (!target.matches()) {
                return LinkResult.none();
            }
            String url = target.group(1).strip().replace(" ", "%20");
            Text marker = info.marker();
            return marker != null && marker.getLiteral().equals("!")
                    ? LinkResult.wrapTextIn(new Image(url, target.group(2)), scanner.position())
                            .includeMarker()
                    : LinkResult.wrapTextIn(new Link(url, target.group(2)), scanner.position());
        }
    }
}
