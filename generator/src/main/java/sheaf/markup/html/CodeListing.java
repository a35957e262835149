package sheaf.markup.html;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.highlight.Highlighter;
import sheaf.markup.source.LineRanges;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/**
 * Writes a block of code with the caption, line numbers and marked lines that its arguments ask for. The numbers are
 * attributes for a style sheet to show, so the text of the {@code pre} element is the code alone.
 */
public final class CodeListing {
    public static final String NUMBERS = "linenums";
    public static final String MARKED = "hl_lines";

    /** Every argument that it reads. */
    public static final List<String> ARGUMENTS = List.of(Components.TITLE, NUMBERS, MARKED);

    private static final int UNNUMBERED = -1;

    private final Map<String, String> arguments;
    private final Position position;
    private final Consumer<Diagnostic> faults;

    /** An argument that is wrong is reported to {@code faults}, at the position, and has no effect. */
    public CodeListing(Map<String, String> arguments, Position position, Consumer<Diagnostic> faults) {
        this.arguments = arguments;
        this.position = position;
        this.faults = faults;
    }

    /** Gives the outermost element, for the caller to close. */
    public OpenElement write(String code, String language, FragmentBuilder out) {
        String title = arguments.getOrDefault(Components.TITLE, "");
        if (title.isBlank()) {
            return writeCode(code, language, out);
        }
        OpenElement figure = out.html().open("figure", " class=\"listing\"");
        OpenElement caption = out.html().open("figcaption");
        out.html().text(title);
        out.html().close(caption);
        writeCode(code, language, out);
        return figure;
    }

    /** The HTML of code that is no part of a page's own text. */
    public String html(String code, String language) {
        var source = new MarkupSource(position.path(), "", MarkupOptions.NONE);
        var out = new FragmentBuilder(new PageScope(), Passage.of(source), false);
        write(code, language, out);
        return out.finish().html();
    }

    private OpenElement writeCode(String code, String language, FragmentBuilder out) {
        int first = firstNumber();
        LineRanges ranges = markedLines();
        if (first == UNNUMBERED && ranges.isEmpty()) {
            return out.codeBlock(code, language);
        }
        List<String> lines = Highlighter.lines(code, language);
        if (ranges.highest() > lines.size()) {
            report(
                    "line " + ranges.highest() + " cannot be marked, since this code ends at line " + lines.size(),
                    "Count from the first line of the block, which is 1.");
        }
        boolean[] marked = ranges.among(lines.size());
        OpenElement pre = out.openCodeBlock(language);
        for (int i = 0; i < lines.size(); i++) {
            String number = first == UNNUMBERED ? "" : " data-line=\"" + (first + i) + "\"";
            OpenElement line =
                    out.html().open("span", (marked[i] ? " class=\"line marked\"" : " class=\"line\"") + number);
            out.html().highlighted(lines.get(i));
            out.html().close(line);
        }
        return pre;
    }

    private int firstNumber() {
        String typed = arguments.getOrDefault(NUMBERS, "no");
        if (typed.equals("no") || typed.equals("false")) {
            return UNNUMBERED;
        } else if (typed.equals("yes") || typed.equals("true")) {
            return 1;
        } else if (typed.matches("\\d{1,9}")) {
            return Integer.parseInt(typed);
        }
        report(
                "\"" + typed + "\" is not the number of a line, so this code has no line numbers",
                "Write linenums alone, or with the first line's number, as in linenums=\"10\".");
        return UNNUMBERED;
    }

    private LineRanges markedLines() {
        String typed = arguments.get(MARKED);
        LineRanges ranges = typed == null ? LineRanges.NONE : LineRanges.read(typed);
        if (ranges == null) {
            report("\"" + typed + "\" is not a list of lines, so none is marked", LineRanges.HINT);
            return LineRanges.NONE;
        }
        return ranges;
    }

    private void report(String message, String hint) {
        faults.accept(Diagnostic.notice(position, message, hint));
    }
}
