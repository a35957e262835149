package sheaf.markup.markdown.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.text.Characters;
import org.jspecify.annotations.Nullable;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/**
 * Emphasis that starts or ends with punctuation in Chinese, Japanese or Korean, as in {@code **注意：**水位}.
 *
 * <p>CommonMark wants a space outside such marks, which these languages do not have there. The library's rule cannot be
 * changed, so this syntax takes the pairs of marks that only that rule would refuse, and leaves it all others.
 */
final class CjkEmphasisSyntax implements Syntax, InlineContentParserFactory {
    /** The elements that each run of marks stands for, from the inside out. */
    private static final Map<String, List<String>> ELEMENTS = Map.of(
            "*", List.of("em"),
            "**", List.of("strong"),
            "***", List.of("strong", "em"),
            "~~", List.of("del"),
            "==", List.of("mark"));

    /** Runs that are also operators, and so are not taken next to a number or a variable. */
    private static final Set<String> OPERATORS = Set.of("*", "==");

    /** No emphasis starts with one of these. */
    private static final String CLOSING_PUNCTUATION = "，。、；：！？）」』】》”,.;:!?)";

    /** One of a pair of runs that were taken. The closing one knows the opening one. */
    private static final class Taken extends CustomNode {
        private final String marks;
        private final @Nullable Taken opener;

        Taken(String marks, @Nullable Taken opener) {
            this.marks = marks;
            this.opener = opener;
        }
    }

    /** A run of one mark, with the characters on each side. */
    private record Run(int before, String marks, int after) {
        static Run read(Scanner scanner) {
            int before = scanner.peekPreviousCodePoint();
            char mark = scanner.peek();
            String marks = String.valueOf(mark).repeat(scanner.matchMultiple(mark));
            return new Run(before, marks, scanner.peekCodePoint());
        }

        boolean opensInCommonMark() {
            return flanks(before, after);
        }

        boolean closesInCommonMark() {
            return flanks(after, before);
        }

        boolean opens() {
            return opensInCommonMark() || (flanksInCjk(before, after) && CLOSING_PUNCTUATION.indexOf(after) < 0);
        }

        boolean closes() {
            return closesInCommonMark() || flanksInCjk(after, before);
        }

        private boolean flanksInCjk(int outside, int inside) {
            boolean operand = outside < 128 && Character.isLetterOrDigit(outside) && OPERATORS.contains(marks);
            return !isSpace(inside) && !operand && (Cjk.isCjk(outside) || Cjk.isCjk(inside));
        }

        private static boolean flanks(int outside, int inside) {
            return !isSpace(inside)
                    && (!Characters.isPunctuationCodePoint(inside)
                            || isSpace(outside)
                            || Characters.isPunctuationCodePoint(outside));
        }

        private static boolean isSpace(int c) {
            return c == Scanner.END || Characters.isWhitespaceCodePoint(c);
        }
    }

    @Override
    public List<String> triggers() {
        return List.of("*", "~~", "==");
    }

    @Override
    public boolean appliesTo(MarkupSource source) {
        return Cjk.occursIn(source.text());
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.customInlineContentParserFactory(this).postProcessor(CjkEmphasisSyntax::wrapPairs);
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('*', '~', '=');
    }

    @Override
    public InlineContentParser create() {
        return new InParagraph();
    }

    /** Runs whose partner proved to be in code, or on the other side of a link's bracket, become text again. */
    @SuppressWarnings("ReferenceEquality") // Nodes are equal only to themselves.
    private static Node wrapPairs(Node root) {
        List<Node> nodes = Nodes.descendants(root);
        for (Node node : nodes) {
            if (node instanceof Taken closer
                    && closer.opener != null
                    && closer.opener.getParent() == closer.getParent()) {
                Taken opener = closer.opener;
                ELEMENTS.getOrDefault(closer.marks, List.of()).forEach(element -> Span.wrap(element, opener, closer));
                opener.unlink();
                closer.unlink();
            }
        }
        for (Node node : nodes) {
            if (node instanceof Taken single && single.getParent() != null) {
                single.insertAfter(new Text(single.marks));
                single.unlink();
            }
        }
        return root;
    }

    private static final class InParagraph implements InlineContentParser {
        /** By its marks, each run that waits for its partner: its node, or null if the pair is left to the library. */
        private final Map<String, @Nullable Taken> open = new HashMap<>();

        @Override
        public ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            Run run = Run.read(scanner);
            var end = scanner.position();
            if (open.containsKey(run.marks)) {
                Taken opener = open.remove(run.marks);
                return opener == null ? ParsedInline.none() : ParsedInline.of(new Taken(run.marks, opener), end);
            }
            Run partner = ELEMENTS.containsKey(run.marks) && run.opens() ? nextLike(run, scanner) : null;
            if (partner == null || !partner.closes()) {
                return ParsedInline.none();
            }
            Taken opener = run.opensInCommonMark() && partner.closesInCommonMark() ? null : new Taken(run.marks, null);
            open.put(run.marks, opener);
            return opener == null ? ParsedInline.none() : ParsedInline.of(opener, end);
        }

        /** The next run of the same marks, or null if there is none before a run that may end several at once. */
        private static @Nullable Run nextLike(Run run, Scanner scanner) {
            char mark = run.marks.charAt(0);
            while (scanner.find(c -> c == mark || c == '\\') >= 0) {
                if (scanner.next('\\')) {
                    scanner.next();
                    continue;
                }
                Run next = Run.read(scanner);
                if (next.marks.equals(run.marks)) {
                    return next;
                }
                if (next.marks.length() > 2) {
                    break;
                }
            }
            return null;
        }
    }
}
