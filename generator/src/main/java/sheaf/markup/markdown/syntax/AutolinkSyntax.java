package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/**
 * Web and mail addresses in running text, which become links.
 *
 * <p>The library finds each address within one text node. So the nodes are first cut where an address must end, and
 * within words that only look like a mail address.
 */
final class AutolinkSyntax implements Syntax {
    /** What follows the at sign of a mail address: names with dots, of which the last is letters. */
    private static final Pattern DOMAIN =
            Pattern.compile("[\\p{L}\\p{N}.-]{1,253}\\.(?:\\p{L}{2,63}+|xn--[\\w-]++)(?![\\p{N}]|[.-][\\p{L}\\p{N}])");

    /** What follows it in a version, in an image's name such as {@code logo@2x.png}, or in a Git remote. */
    private static final Pattern NO_DOMAIN =
            Pattern.compile("v?\\d++\\.(?:\\d|x\\b)|\\dx\\.(?:png|jpe?g|gif|webp|avif)|[\\w.-]++:[\\w~/]");

    @Override
    public List<String> triggers() {
        return List.of(":/", "www.", "@");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.postProcessor(AutolinkSyntax::cutTexts).extensions(List.of(AutolinkExtension.create()));
    }

    private static Node cutTexts(Node root) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof Text text) {
                String words = text.getLiteral();
                if (words.indexOf('@') >= 0 || (isWebAddress(words) && Cjk.occursIn(words))) {
                    cut(text, cuts(words));
                }
            }
        }
        return root;
    }

    /** The offsets at which to cut a text, in rising order. */
    private static List<Integer> cuts(String text) {
        List<Integer> cuts = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && !Chars.isSpace(text.charAt(end)) && !Cjk.isCjk(text.codePointAt(end))) {
                end++;
            }
            String word = text.substring(start, end);
            int at = word.indexOf('@');
            if (isWebAddress(word)) {
                end = goesOn(word, Chars.at(text, end)) ? endOfCjkAddress(text, end) : end;
                cuts.addAll(List.of(start, end));
            } else if (at >= 0 && isMailAddress(word, at)) {
                cuts.addAll(List.of(start, end));
            } else if (at >= 0) {
                cuts.add(start + word.lastIndexOf('@'));
            }
            start = Math.max(end, start + 1);
        }
        return cuts;
    }

    private static boolean isWebAddress(String word) {
        return word.contains("://") || word.contains("www.");
    }

    /** A word that starts with an at sign, such as {@code @ann@example.social}, is an account's name. */
    private static boolean isMailAddress(String word, int at) {
        String rest = word.substring(at + 1);
        return at > 0
                && DOMAIN.matcher(rest).lookingAt()
                && !NO_DOMAIN.matcher(rest).lookingAt();
    }

    /** Whether a Chinese, Japanese or Korean letter is part of the address before it, as it may be in a path. */
    private static boolean goesOn(String address, char next) {
        boolean hasPath = address.indexOf('/', address.indexOf("://") + "://".length()) >= 0;
        boolean particle = Chars.isLetter(address.charAt(address.length() - 1)) && Cjk.mayStartParticle(next);
        return address.endsWith("://") || (hasPath && !particle);
    }

    /** The middle dot is the one such punctuation mark that is common in the names of pages. */
    private static int endOfCjkAddress(String text, int start) {
        int end = start;
        while (end < text.length()) {
            char c = text.charAt(end);
            if (Chars.isSpace(c) || c == '”' || (Cjk.isPunctuation(c) && c != '・')) {
                break;
            }
            end++;
        }
        return end;
    }

    private static void cut(Text text, List<Integer> cuts) {
        String whole = text.getLiteral();
        List<SourceSpan> spans = text.getSourceSpans();
        SourceSpan span = spans.size() == 1 && spans.get(0).getLength() >= whole.length() ? spans.get(0) : null;
        int end = whole.length();
        for (int i = cuts.size() - 1; i >= 0; i--) {
            int start = cuts.get(i);
            if (start > 0 && start < end) {
                var part = new Text(whole.substring(start, end));
                part.setSourceSpans(span == null ? List.of() : List.of(span.subSpan(start, end)));
                text.insertAfter(part);
                end = start;
            }
        }
        text.setLiteral(whole.substring(0, end));
        if (span != null && end < whole.length()) {
            text.setSourceSpans(List.of(span.subSpan(0, end)));
        }
    }
}
