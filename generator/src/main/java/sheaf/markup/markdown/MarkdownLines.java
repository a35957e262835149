package sheaf.markup.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.fragment.Elements;
import sheaf.markup.html.HtmlTag;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;
import sheaf.markup.source.Sign;

/** Copies a file's lines of Markdown without their comments, and notes other generators' shortcodes on the way. */
public final class MarkdownLines {
    private static final String COMMENT = "%%";

    /** How far the end of a code span is looked for. */
    private static final int LONGEST_SPAN = 2_000;

    private static final List<String> CODE_ELEMENTS = List.of("pre", "script", "style", "textarea", "code");

    private final MarkupSource source;
    private final String text;
    private final CodeBlocks blocks = new CodeBlocks();
    private final Set<String> neverClosed = new HashSet<>();

    private boolean warned;
    private int codeEnd;

    public MarkdownLines(MarkupSource source) {
        this.source = source;
        text = source.text();
    }

    /** Starts afresh, as each chunk does. */
    public void reset() {
        blocks.reset();
        codeEnd = 0;
    }

    /** Whether an unindented line at the offset would be within code. */
    public boolean isInCode(int start) {
        return start < codeEnd || blocks.isInOuterFence();
    }

    /** The whole source, as if it had no directives. */
    public Passage copyAll() {
        var all = new Passage.Builder(source, 0);
        int next = 0;
        while (next < text.length()) {
            next = copyLine(next, all);
        }
        return all.build();
    }

    /** Copies a line, which a comment may join to a later one, and gives where the next starts. */
    public int copyLine(int start, Passage.Builder into) {
        int end = source.lineEnd(start);
        int from = start;
        if (source.has(Sign.NOT_IN_CODE) && (start < codeEnd || !blocks.isCode(text.substring(start, end)))) {
            boolean blank = true;
            for (int comment = nextComment(from, end); comment >= 0; comment = nextComment(from, end)) {
                blank = blank && Chars.skipSpace(text, from, comment) == comment;
                int after = commentEnd(comment, blank);
                if (after < 0) {
                    break;
                }
                end = after > end ? source.lineEnd(after) : end;
                if (blank && Chars.skipSpace(text, after, end) == end) {
                    return Math.min(end + 1, text.length());
                }
                into.add(from, comment);
                boolean spaced = blank || Chars.isSpace(text.charAt(comment - 1));
                from = spaced ? Chars.skipSpace(text, after, end) : after;
            }
        }
        int next = Math.min(end + 1, text.length());
        into.add(from, next);
        return next;
    }

    /** A comment with no end runs to the end of the file if it starts its line, and is text if it does not. */
    private int commentEnd(int start, boolean startsLine) {
        int end = text.indexOf(COMMENT, start + COMMENT.length());
        if (end >= 0) {
            return end + COMMENT.length();
        }
        if (startsLine) {
            source.warn(start, "this comment is never closed, so it hides the rest of the page", "End it with %%.");
        }
        return startsLine ? text.length() : -1;
    }

    private int nextComment(int start, int end) {
        for (int i = Math.max(start, codeEnd); i < end; i = Math.max(i + 1, codeEnd)) {
            switch (text.charAt(i)) {
                case '\\' -> codeEnd = Math.min(end, i + 2);
                case '`' -> codeEnd = spanEnd(i);
                case '<' -> codeEnd = elementEnd(i, start);
                case '{' -> noteShortcode(i);
                case '%' -> {
                    if (text.startsWith(COMMENT, i)) {
                        return i;
                    }
                }
                default -> {}
            }
        }
        return -1;
    }

    /** Where the code span ends, or if there is none, the run of backticks. */
    private int spanEnd(int start) {
        int content = Chars.skipRun(text, start);
        int limit = Math.min(text.length(), content + LONGEST_SPAN);
        int i = content;
        while (i < limit && !endsParagraph(i)) {
            int next = text.charAt(i) == '`' ? Chars.skipRun(text, i) : i + 1;
            if (text.charAt(i) == '`' && next - i == content - start) {
                return next;
            }
            i = next;
        }
        return content;
    }

    private boolean endsParagraph(int index) {
        if (text.charAt(index) != '\n') {
            return false;
        }
        int first = Chars.skipSpace(text, index + 1, source.lineEnd(index + 1));
        int digits = Chars.skipDigits(text, first);
        return "\n-+*>#|".indexOf(Chars.at(text, first)) >= 0
                || text.startsWith("```", first)
                || (digits > first && Chars.at(text, digits) == '.');
    }

    /** Where an element that holds code ends. In the middle of a line, its end must be on that line. */
    private int elementEnd(int start, int lineStart) {
        for (String name : CODE_ELEMENTS) {
            if (Chars.startsIgnoringCase(text, start + 1, name)
                    && Elements.endsName(Chars.at(text, start + 1 + name.length()))) {
                if (Chars.skipSpaceBack(text, lineStart, start) > lineStart || name.equals("code")) {
                    String rest = text.substring(start, Math.min(text.length(), start + LONGEST_SPAN));
                    HtmlTag end = HtmlTag.endOf(name, rest, 0);
                    return end == null || rest.lastIndexOf('\n', end.end() - 1) >= 0 ? start : start + end.end();
                }
                HtmlTag end = neverClosed.contains(name) ? null : HtmlTag.endOf(name, text, start);
                if (end != null) {
                    return end.end();
                }
                neverClosed.add(name);
            }
        }
        return start;
    }

    private void noteShortcode(int start) {
        if (!warned && isShortcode(start)) {
            warned = true;
            source.warn(
                    Diagnostic.Kind.FOREIGN_SHORTCODE,
                    start,
                    "another generator's shortcode is shown as text",
                    "Sheaf does not run pages as templates. Replace it with Markdown, HTML or a chunk.");
        }
    }

    /** Hugo's shortcodes, Liquid's tags and its usual variables, and Zola's calls. */
    private boolean isShortcode(int start) {
        if (text.startsWith("{%", start) || text.startsWith("{{<", start) || text.startsWith("{{%", start)) {
            return true;
        }
        if (!text.startsWith("{{", start)) {
            return false;
        }
        int name = Chars.skipSpace(text, start + 2, text.length());
        int nameEnd = Chars.skipName(text, name);
        return (nameEnd > name && Chars.at(text, nameEnd) == '(')
                || text.startsWith("site.", name)
                || text.startsWith("page.", name);
    }
}
