package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.html.Components;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/**
 * A component between lines of colons: <code>::: name Title {key=value}</code>, a body, and {@code :::}. A name that has
 * no template gives a callout.
 */
final class BlockComponentSyntax implements Syntax {
    private static final String FENCE = ":::";

    /** What the line that opens a block says. The attributes are null if its braces cannot be read. */
    private record Opening(
            String line, int colons, String name, @Nullable Map<String, String> attributes) {}

    /** The blocks whose closing line has not been seen. */
    private final IdentityHashMap<Node, Opening> unclosed = new IdentityHashMap<>();

    private final IdentityHashMap<Node, Opening> openings = new IdentityHashMap<>();

    @Override
    public List<String> triggers() {
        return List.of(FENCE);
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.customBlockParserFactory((state, matched) -> {
            Opening opening = state.getIndent() < Nodes.CODE_INDENT ? opening(Nodes.restOfLine(state)) : null;
            return opening == null
                    ? BlockStart.none()
                    : BlockStart.of(new Body(opening, passage.source()))
                            .atIndex(state.getLine().getContent().length());
        });
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        Opening opening = node instanceof ComponentBlock ? openings.get(node) : null;
        if (opening == null) {
            return false;
        }
        if (unclosed.containsKey(node)) {
            showAsTyped(
                    node,
                    opening,
                    "this block is never closed",
                    "End it with a line of ::: at the same indentation.",
                    out);
        } else if (opening.attributes == null) {
            showAsTyped(
                    node,
                    opening,
                    "the arguments of this block cannot be read",
                    "Write them as {key=value key=\"two words\" #id .class}.",
                    out);
        } else {
            ((ComponentBlock) node).write(out);
        }
        return true;
    }

    /** A template may fold its body away or drop it, so a faulty block is not given to one. */
    private static void showAsTyped(Node block, Opening opening, String fault, String hint, MarkdownWriter out) {
        out.passage().source().report(Diagnostic.notice(out.position(block), fault + ", so it is shown as text", hint));
        OpenElement line = out.html().open("p");
        out.html().text(opening.line);
        out.html().closeBlock(line);
        out.writeChildren(block);
    }

    /** Null if the line opens no block. */
    private static @Nullable Opening opening(String line) {
        if (!line.startsWith(FENCE)) {
            return null;
        }
        int colons = Chars.skipRun(line, 0);
        int nameStart = Chars.skipSpace(line, colons, line.length());
        int nameEnd = Chars.isLetter(Chars.at(line, nameStart)) ? Chars.skipName(line, nameStart) : nameStart;
        String rest = line.substring(nameEnd).replaceFirst("\\s:{3,}$", "");
        if (!rest.isEmpty() && " \t[{".indexOf(rest.charAt(0)) < 0) {
            return null;
        }
        int brace = braceOfAttributes(rest);
        Map<String, String> attributes =
                AttributeList.read(brace < 0 ? "" : rest.substring(brace + 1, rest.length() - 1));
        String title = (brace < 0 ? rest : rest.substring(0, brace)).strip();
        title = rest.startsWith("[") && title.endsWith("]") ? title.substring(1, title.length() - 1) : title;
        String name = line.substring(nameStart, nameEnd);
        if (name.isEmpty() && attributes != null && !attributes.isEmpty()) {
            name = takeName(attributes);
        }
        if (attributes != null && !title.isEmpty()) {
            attributes.putIfAbsent(Components.TITLE, title);
        }
        return name.isEmpty() ? null : new Opening(line, colons, name, attributes);
    }

    /** Where the braces that end a line start, or -1. */
    private static int braceOfAttributes(String text) {
        int first = text.endsWith("}") ? text.indexOf('{') : -1;
        int end = first < 0 ? -1 : AttributeList.end(text, first, '}');
        return end < 0 || end == text.length() - 1 ? first : text.lastIndexOf('{');
    }

    /** Pandoc names a block by its first class, as in <code>::: {.note}</code>, and MyST by a word in braces. */
    private static String takeName(Map<String, String> attributes) {
        String classes = attributes.remove(AttributeList.CLASS);
        if (classes == null) {
            String first = attributes.keySet().iterator().next();
            return attributes.remove(first, AttributeList.SET) ? first : "";
        }
        int space = classes.indexOf(' ');
        if (space >= 0) {
            attributes.put(AttributeList.CLASS, classes.substring(space + 1));
        }
        return space < 0 ? classes : classes.substring(0, space);
    }

    private final class Body extends ComponentParser {
        private final int colons;

        Body(Opening opening, MarkupSource source) {
            super(
                    Components.isBlock(opening.name, source)
                            ? ComponentBlock.named(opening.name, requireNonNullElse(opening.attributes, Map.of()))
                            : ComponentBlock.callout(opening.name, requireNonNullElse(opening.attributes, Map.of())));
            colons = opening.colons;
            openings.put(getBlock(), opening);
            unclosed.put(getBlock(), opening);
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            if (Chars.at(state.getLine().getContent(), state.getNextNonSpaceIndex()) == ':' && isClosedBy(state)) {
                unclosed.remove(getBlock());
                return BlockContinue.finished();
            }
            getBlock().addLine(state, state.getIndex());
            return BlockContinue.atIndex(state.getIndex());
        }

        /** The outermost open block is asked first, so it must leave the line to a block or a code fence within it. */
        private boolean isClosedBy(ParserState state) {
            String line = Nodes.restOfLine(state);
            if (!line.startsWith(FENCE) || Chars.skipRun(line, 0) < line.length()) {
                return false;
            }
            boolean takenWithin = false;
            for (Node open = state.getActiveBlockParser().getBlock();
                    open != null && !open.equals(getBlock());
                    open = open.getParent()) {
                Opening inner = unclosed.get(open);
                if (inner != null || open instanceof FencedCodeBlock) {
                    takenWithin |= inner == null || line.length() <= inner.colons || line.length() < colons;
                } else if (open instanceof BlockQuote || state.getIndent() == 0) {
                    // The line lacks the mark or the indentation that would let it reach into this container.
                    takenWithin = false;
                }
            }
            return !takenWithin;
        }
    }
}
