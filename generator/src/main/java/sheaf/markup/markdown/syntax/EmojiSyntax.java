package sheaf.markup.markdown.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** Emoji by GitHub's names, such as {@code :tada:}. */
final class EmojiSyntax implements Syntax {
    /** A name between colons, with no letter or digit after it, as there is in {@code 10:30:45}. */
    private static final Pattern NAME = Pattern.compile(":[a-z0-9_+-]++:(?![A-Za-z0-9])");

    /** A name with no letter or digit before it either. */
    private static final Pattern CANDIDATE = Pattern.compile("(?:\\G|(?<![A-Za-z0-9:]))" + NAME);

    /** Text beside an emoji, which has been searched already and is left to the other syntaxes. */
    private static final class Between extends Text {
        Between(String literal) {
            super(literal);
        }
    }

    @Override
    public List<String> triggers() {
        return List.of(":");
    }

    @Override
    public boolean appliesTo(MarkupSource source) {
        String text = source.text();
        Matcher name = NAME.matcher(text);
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            if (name.region(colon, text.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        // Only the source tells a colon that has a backslash before it.
        if (passage.source().contains("\\:")) {
            Nodes.keepPositions(parser);
        }
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof Text text) || node instanceof Between) {
            return false;
        }
        String literal = text.getLiteral();
        int colon = literal.indexOf(':');
        if (colon < 0 || literal.indexOf(':', colon + 1) < 0 || out.isVerbatim(text)) {
            return false;
        }
        String typed = Nodes.source(text, out.passage().text());
        boolean hasEscapes = typed.contains("\\:");
        int written = 0;
        for (Matcher name = CANDIDATE.matcher(literal); name.find(); ) {
            String emoji = EmojiNames.find(name.group());
            if (emoji != null && !(hasEscapes && typed.contains("\\" + name.group()))) {
                out.write(new Between(literal.substring(written, name.start())));
                out.fragment().substitute(name.group(), emoji);
                written = name.end();
            }
        }
        if (written > 0) {
            out.write(new Between(literal.substring(written)));
        }
        return written > 0;
    }
}
