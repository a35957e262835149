package sheaf.markup.markdown.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.Components;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** MkDocs' callouts: {@code !!! note "Title"} over an indented body. {@code ???} folds it, and {@code ???+} starts it open. */
final class AdmonitionSyntax implements Syntax {
    /** The mark, the type, more classes, and the title. Any words may be classes only before a title, so prose is left alone. */
    private static final Pattern OPENING = Pattern.compile("(!!!|\\?\\?\\?\\+?) ?([A-Za-z][\\w-]*+)"
            + "((?: ++[a-z][\\w-]*+){1,3}+(?= ++\")|(?: ++(?:inline|end))*+)(?: ++\"(.*)\")?");

    private final Set<Node> blocks = Collections.newSetFromMap(new IdentityHashMap<>());

    @Override
    public List<String> triggers() {
        return List.of("!!!", "???");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.customBlockParserFactory((state, matched) -> start(state));
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof ComponentBlock block && blocks.contains(block))) {
            return false;
        }
        block.write(out);
        return true;
    }

    private @Nullable BlockStart start(ParserState state) {
        char first = Chars.at(state.getLine().getContent(), state.getNextNonSpaceIndex());
        Matcher line = OPENING.matcher(first == '!' || first == '?' ? Nodes.restOfLine(state) : "");
        if (state.getIndent() >= Nodes.CODE_INDENT || !line.matches()) {
            return BlockStart.none();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        if (first == '?') {
            attributes.put("fold", line.group(1).endsWith("+") ? "open" : "shut");
        }
        if (!line.group(3).isEmpty()) {
            attributes.put(AttributeList.CLASS, line.group(3).strip());
        }
        if (line.group(4) != null && !(first == '?' && line.group(4).isEmpty())) {
            attributes.put(Components.TITLE, line.group(4));
        }
        var block = ComponentBlock.callout(line.group(2), attributes);
        blocks.add(block);
        return BlockStart.of(new ComponentParser.Indented(block))
                .atIndex(state.getLine().getContent().length());
    }
}
