package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;

/** Code spans, and code blocks, which are highlighted if their fence names a language. */
final class CodeSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Code code) {
            OpenElement element = out.html().open("code");
            out.html().text(code.getLiteral());
            out.html().close(element);
        } else if (node instanceof FencedCodeBlock code) {
            out.closeBlock(out.fragment().codeBlock(code.getLiteral(), language(code.getInfo())), code);
        } else if (node instanceof IndentedCodeBlock code) {
            out.closeBlock(out.fragment().codeBlock(code.getLiteral(), ""), code);
        } else {
            return false;
        }
        return true;
    }

    /** The first word of a fence's information, as in {@code rust,ignore} and <code>go {linenos=true}</code>. */
    private static String language(String info) {
        int start = info.startsWith("{.") ? 2 : 0;
        int end = start;
        while (end < info.length() && " \t,{}:".indexOf(info.charAt(end)) < 0) {
            end++;
        }
        return info.substring(start, end);
    }
}
