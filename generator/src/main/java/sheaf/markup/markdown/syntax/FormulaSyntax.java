package sheaf.markup.markdown.syntax;

import static sheaf.markup.markdown.syntax.FormulaBlockParser.MARK;

import java.util.List;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import sheaf.markup.html.FormulaElements;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Formula;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.Passage;

/** Formulas: {@code $x$}, {@code $$x$$}, and a fence whose language is {@code math}. */
final class FormulaSyntax implements Syntax {
    private static final String LANGUAGE = "math";

    private static final class Inline extends CustomNode implements Nodes.Labelled {
        private final Formula formula;

        Inline(Formula formula) {
            this.formula = formula;
        }

        @Override
        public String label() {
            return formula.tex();
        }
    }

    /** Two dollar signs at the start of a line, which nothing closes. */
    private static final class Unclosed extends CustomNode implements Nodes.Labelled {
        @Override
        public String label() {
            return MARK;
        }
    }

    private final MarkupOptions options;

    FormulaSyntax(MarkupOptions options) {
        this.options = options;
    }

    @Override
    public List<String> triggers() {
        return DrawnFences.triggers(LANGUAGE, "$");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        if (!options.hasFormulas()) {
            return;
        }
        Nodes.keepPositions(parser);
        parser.customBlockParserFactory(
                (state, matched) -> FormulaBlockParser.tryStart(state, matched, passage.text()));
        parser.customInlineContentParserFactory(new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return Set.of('$');
            }

            @Override
            public InlineContentParser create() {
                return state -> parse(state.scanner());
            }
        });
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Inline inline) {
            write(inline.formula, node, out);
        } else if (node instanceof Unclosed) {
            writeUnclosed(MARK, node, out);
        } else if (node instanceof FormulaBlockParser.Lines lines) {
            OpenElement paragraph = out.html().open("p");
            String typed = lines.typed();
            if (lines.isClosed()) {
                write(
                        new Formula(
                                typed.substring(MARK.length(), typed.length() - MARK.length())
                                        .strip(),
                                true),
                        node,
                        out);
            } else {
                writeUnclosed(typed, node, out);
            }
            out.closeBlock(paragraph, node);
        } else if (node instanceof FencedCodeBlock fence
                && options.hasFormulas()
                && DrawnFences.isIn(LANGUAGE, fence, options)) {
            OpenElement paragraph = out.html().open("p");
            write(new Formula(fence.getLiteral().strip(), true), node, out);
            out.closeBlock(paragraph, node);
        } else {
            return false;
        }
        return true;
    }

    private static ParsedInline parse(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        Position start = scanner.position();
        Formula formula = Dollars.read(scanner);
        if (formula != null) {
            return ParsedInline.of(new Inline(formula), scanner.position());
        }
        String signs = scanner.getSource(start, scanner.position()).getContent();
        boolean unclosed = signs.equals(MARK) && (before == '\n' || before == Scanner.END) && scanner.hasNext();
        return ParsedInline.of(unclosed ? new Unclosed() : new Text(signs), scanner.position());
    }

    private static void write(Formula formula, Node node, MarkdownWriter out) {
        FormulaElements.write(formula, out.position(node), out.passage().source(), out.html());
    }

    private static void writeUnclosed(String typed, Node node, MarkdownWriter out) {
        FormulaElements.reportUnclosed(MARK, out.position(node), out.passage().source());
        out.html().text(typed);
    }
}
