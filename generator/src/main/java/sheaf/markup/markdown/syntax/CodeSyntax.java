package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.CodeListing;
import sheaf.markup.html.Components;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;
import sheaf.text.Casing;

/** Code spans, and code blocks, which are highlighted if their fence names a language, or rendered by its template. */
final class CodeSyntax implements Syntax {
    private static final List<String> FENCES = List.of("```", "~~~");

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        if (needsPositions(passage)) {
            Nodes.keepPositions(parser);
        }
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Code code) {
            OpenElement element = out.html().open("code");
            out.html().text(code.getLiteral());
            out.html().close(element);
        } else if (node instanceof FencedCodeBlock code) {
            writeFence(code, out);
        } else if (node instanceof IndentedCodeBlock code) {
            out.closeBlock(out.fragment().codeBlock(code.getLiteral(), ""), code);
        } else {
            return false;
        }
        return true;
    }

    /** Positions slow parsing down, so they are kept only where a fence may have arguments or a template. */
    private static boolean needsPositions(Passage passage) {
        String text = passage.text();
        for (String fence : FENCES) {
            int at = passage.source().contains(fence) ? text.indexOf(fence) : -1;
            while (at >= 0) {
                int lineEnd = text.indexOf('\n', at);
                int end = lineEnd < 0 ? text.length() : lineEnd;
                FenceInfo info = FenceInfo.read(
                        text.substring(Chars.skipRun(text, at), end).strip());
                if (info.hasOpenQuote() || !info.arguments().isEmpty() || hasTemplate(info, passage.source())) {
                    return true;
                }
                at = text.indexOf(fence, end);
            }
        }
        return false;
    }

    private static boolean hasTemplate(FenceInfo info, MarkupSource source) {
        return source.options().fences().contains(Casing.lower(info.language()));
    }

    private static void writeFence(FencedCodeBlock code, MarkdownWriter out) {
        FenceInfo info = FenceInfo.read(code.getInfo());
        MarkupSource source = out.passage().source();
        if (info.hasOpenQuote()) {
            source.report(Diagnostic.notice(
                    out.position(code),
                    "a quote after this fence is never closed, so its argument is left out",
                    "Write it as in title=\"tide.py\"."));
        }
        if (hasTemplate(info, source)) {
            String name = Casing.lower(info.language());
            String text = code.getLiteral().replaceFirst("\\n\\z", "");
            OpenElement component = Components.open(
                    Gap.Component.Kind.FENCE, name, info.arguments(), text, out.position(code), out.fragment());
            out.fragment().codeBlock(code.getLiteral(), info.language());
            out.closeBlock(component, code);
        } else if (info.arguments().isEmpty()) {
            out.closeBlock(out.fragment().codeBlock(code.getLiteral(), info.language()), code);
        } else {
            Position position = out.position(code);
            info.arguments().keySet().forEach(key -> checkSpelling(key, position, source));
            var listing = new CodeListing(info.arguments(), position, source::report);
            out.closeBlock(listing.write(code.getLiteral(), info.language(), out.fragment()), code);
        }
    }

    /** Any other unknown word is taken to be meant for another tool. */
    private static void checkSpelling(String key, Position position, MarkupSource source) {
        if (!CodeListing.ARGUMENTS.contains(key)) {
            Spelling.nearest(key, CodeListing.ARGUMENTS)
                    .ifPresent(meant -> source.report(Diagnostic.notice(
                            position, "a fence has no argument \"" + key + "\"", "Did you mean \"" + meant + "\"?")));
        }
    }
}
