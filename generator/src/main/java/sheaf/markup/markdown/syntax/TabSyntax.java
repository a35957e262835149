package sheaf.markup.markdown.syntax;

import java.util.Collections;
import java.util.IdentityHashMap;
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
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/**
 * MkDocs' tabs: {@code === "Title"} over an indented body. Tabs that follow each other form one set, unless
 * {@code ===!} starts another.
 */
final class TabSyntax implements Syntax {
    private static final Pattern OPENING = Pattern.compile("===([!+]{0,2}) ++\"(.*)\"");

    /** Each tab, with whether it starts a new set. */
    private final IdentityHashMap<Node, Boolean> tabs = new IdentityHashMap<>();

    private final Set<Node> sets = Collections.newSetFromMap(new IdentityHashMap<>());

    @Override
    public List<String> triggers() {
        return List.of("=== \"", "===! ", "===+");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        if (Components.isBlock("tabs", passage.source())) {
            Nodes.keepPositions(parser);
            parser.customBlockParserFactory((state, matched) -> start(state));
        }
    }

    @Override
    public void prepare(Node root, MarkdownWriter out) {
        for (Node node : Nodes.descendants(root)) {
            Boolean startsSet = tabs.get(node);
            if (startsSet != null) {
                Node set = node.getPrevious();
                if (startsSet || !sets.contains(set)) {
                    set = ComponentBlock.named("tabs", Map.of());
                    set.setSourceSpans(node.getSourceSpans());
                    node.insertBefore(set);
                    sets.add(set);
                }
                set.appendChild(node);
            }
        }
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof ComponentBlock block && (tabs.containsKey(block) || sets.contains(block)))) {
            return false;
        }
        block.write(out);
        return true;
    }

    private @Nullable BlockStart start(ParserState state) {
        boolean likely = Chars.at(state.getLine().getContent(), state.getNextNonSpaceIndex()) == '=';
        Matcher line = OPENING.matcher(likely ? Nodes.restOfLine(state) : "");
        if (state.getIndent() >= Nodes.CODE_INDENT || !line.matches()) {
            return BlockStart.none();
        }
        var tab = ComponentBlock.named("tab", Map.of(Components.TITLE, line.group(2)));
        tabs.put(tab, line.group(1).contains("!"));
        return BlockStart.of(new ComponentParser.Indented(tab))
                .atIndex(state.getLine().getContent().length());
    }
}
