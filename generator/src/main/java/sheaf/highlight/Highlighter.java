package sheaf.highlight;

import java.util.ArrayList;
import java.util.List;
import sheaf.text.Html;

/** Highlights code at build time. It keeps no state, so any thread may call it. */
public final class Highlighter {
    /** Anything longer is data, not code to read, and its spans would take many times its size. */
    private static final int MAX_LENGTH = 1_000_000;

    private Highlighter() {}

    /**
     * Appends the code, escaped, with a {@code <span class="...">} around each token that has a {@link Style}. Without
     * its tags the result is exactly the code. Code in an unknown language gets no spans.
     *
     * @param language a name or a code fence's whole info string, such as {@code rust,ignore}
     */
    public static void highlight(String code, String language, StringBuilder out) {
        Lexer lexer = code.length() > MAX_LENGTH ? null : Languages.lexer(language);
        highlight(code, lexer == null ? (text, spans) -> {} : lexer, out);
    }

    /** The same HTML, line by line, each with its line feed. A span that runs over several lines is opened in each. */
    public static List<String> lines(String code, String language) {
        var html = new StringBuilder();
        highlight(code, language, html);
        List<String> lines = new ArrayList<>();
        String open = "";
        for (String part : html.toString().split("\n", -1)) {
            String line = open + part;
            int tag = line.lastIndexOf('<');
            open = tag < 0 || line.startsWith("</", tag) ? "" : line.substring(tag, line.indexOf('>', tag) + 1);
            lines.add(line + (open.isEmpty() ? "\n" : "</span>\n"));
        }
        // What follows the last line feed is a line only if it holds code.
        String last = lines.remove(lines.size() - 1);
        if (!code.isEmpty() && !code.endsWith("\n")) {
            lines.add(last.substring(0, last.length() - 1));
        }
        return lines;
    }

    static void highlight(String code, Lexer lexer, StringBuilder out) {
        int start = out.length();
        try {
            var spans = new SpanWriter(code, out);
            lexer.mark(code, spans);
            spans.finish();
        } catch (RuntimeException | Error e) {
            // Generated lexers throw a bare Error at input that no rule matches. Plain code is better than no page.
            if (e instanceof VirtualMachineError fatal) {
                throw fatal;
            }
            out.setLength(start);
            Html.escape(code, out);
        }
    }
}
