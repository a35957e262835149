package sheaf.markup.markdown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.Components;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** A component in a line: <code>:name[text]{key=value}</code>. A name that has no template stays as it was typed. */
final class InlineComponentSyntax implements Syntax {
    /** How far the closing bracket, and then the closing brace, is looked for. */
    private static final int LONGEST = 2_000;

    /** Its text is parsed when it is written, so that it can hold links, which the brackets of a link cannot. */
    private static final class Found extends CustomNode implements Nodes.Labelled {
        private final String name;
        private final String text;

        /** Null if its braces cannot be read. */
        private final @Nullable Map<String, String> attributes;

        private final String typed;

        Found(String name, String text, @Nullable Map<String, String> attributes, String typed) {
            this.name = name;
            this.text = text;
            this.attributes = attributes;
            this.typed = typed;
        }

        @Override
        public String label() {
            return text;
        }
    }

    private final List<String> triggers = new ArrayList<>();
    private int depth;

    InlineComponentSyntax(MarkupOptions options) {
        options.components().forEach(name -> triggers.add(":" + name + "["));
    }

    /** With no templates there is nothing to find, though an empty list would mean every file. */
    @Override
    public List<String> triggers() {
        return triggers.isEmpty() ? List.of(":[") : triggers;
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        Nodes.keepPositions(parser);
        parser.customInlineContentParserFactory(new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return Set.of(':');
            }

            @Override
            public InlineContentParser create() {
                return state -> parse(state.scanner(), passage.source());
            }
        });
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof Found found)) {
            return false;
        }
        Position position = out.position(node);
        if (found.attributes == null) {
            out.passage()
                    .source()
                    .report(Diagnostic.notice(
                            position,
                            "the arguments of this component cannot be read, so it is shown as text",
                            "Write them as {key=value key=\"two words\" #id .class}."));
            out.html().text(found.typed);
            return true;
        }
        Components.checkDepth(++depth, position);
        OpenElement element = Components.open(
                Gap.Component.Kind.INLINE, found.name, found.attributes, found.text, position, out.fragment());
        out.writeLine(found.text, node);
        out.html().close(element);
        depth--;
        return true;
    }

    private static @Nullable ParsedInline parse(Scanner scanner, MarkupSource source) {
        int before = scanner.peekPreviousCodePoint();
        var start = scanner.position();
        scanner.next();
        var nameStart = scanner.position();
        scanner.match(c -> Chars.isLetter(c) || Chars.isDigit(c) || c == '-' || c == '_');
        String name = scanner.getSource(nameStart, scanner.position()).getContent();
        boolean inWord = before == ':' || (before < 0x80 && Character.isLetterOrDigit(before));
        if (inWord || !scanner.next('[') || !Components.isInline(name, source)) {
            return ParsedInline.none();
        }
        var textStart = scanner.position();
        if (!skipToClosingBracket(scanner)) {
            return ParsedInline.none();
        }
        String text = scanner.getSource(textStart, scanner.position()).getContent();
        scanner.next();
        // As in "See:card[the map](map.png)", the brackets are a link's.
        if (scanner.peek() == '(') {
            return ParsedInline.none();
        }
        Map<String, String> attributes = scanner.peek() == '{' ? attributes(scanner) : Map.of();
        String typed = scanner.getSource(start, scanner.position()).getContent();
        return ParsedInline.of(new Found(name, text, attributes, typed), scanner.position());
    }

    /** Brackets may nest, and one in a code span or after a backslash does not count. */
    private static boolean skipToClosingBracket(Scanner scanner) {
        int open = 0;
        int backticks = 0;
        for (int i = 0; i < LONGEST && scanner.hasNext(); i++) {
            char c = scanner.peek();
            if (c == '`') {
                int run = scanner.matchMultiple('`');
                backticks = backticks == 0 ? run : backticks == run ? 0 : backticks;
                continue;
            }
            open += backticks > 0 ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
            if (open < 0) {
                return true;
            }
            scanner.next();
            if (c == '\\' && backticks == 0) {
                scanner.next();
            }
        }
        return false;
    }

    /** Reads braces, and leaves the scanner after them. If they cannot be read, it stays before them. */
    private static @Nullable Map<String, String> attributes(Scanner scanner) {
        var brace = scanner.position();
        var ahead = new StringBuilder();
        while (ahead.length() < LONGEST && scanner.hasNext()) {
            ahead.append(scanner.peek() == '\n' ? ' ' : scanner.peek());
            scanner.next();
        }
        scanner.setPosition(brace);
        int end = AttributeList.end(ahead.toString(), 0, '}');
        Map<String, String> attributes = end < 0 ? null : AttributeList.read(ahead.substring(1, end));
        for (int i = 0; attributes != null && i <= end; i++) {
            scanner.next();
        }
        return attributes;
    }
}
