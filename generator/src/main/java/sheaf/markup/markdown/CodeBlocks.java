package sheaf.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import sheaf.markup.source.Chars;
import sheaf.markup.source.PageLimits;

/**
 * Tells which lines of Markdown are in a code block, one line at a time. Directives and comments must be found before
 * the Markdown is parsed, since they decide what there is to parse.
 */
public final class CodeBlocks {
    private static final int QUOTE = -1;
    private static final int TAB = 4;

    /** The open containers: {@link #QUOTE}, or the width by which a list item's content is indented. */
    private final List<Integer> containers = new ArrayList<>();

    private String fence = "";
    private boolean inParagraph;
    private String line = "";
    private int at;

    void reset() {
        containers.clear();
        fence = "";
        inParagraph = false;
    }

    /** Whether a line with no indentation would be in a fenced block. */
    boolean isInOuterFence() {
        return !fence.isEmpty() && containers.isEmpty();
    }

    /** Takes the next line, and tells whether it is code or one of the fences around code. */
    public boolean isCode(String next) {
        line = next.indexOf('\t') < 0 ? next : withoutTabs(next);
        at = 0;
        int matched = 0;
        while (matched < containers.size() && continues(containers.get(matched))) {
            matched++;
        }
        if (matched == containers.size() && !fence.isEmpty()) {
            int first = firstNonSpace();
            if (first - at < TAB && line.startsWith(fence, first) && isBlankFrom(Chars.skipRun(line, first))) {
                fence = "";
            }
            return true;
        }
        fence = "";
        return startBlocks(matched);
    }

    private boolean continues(int container) {
        int first = firstNonSpace();
        if (container == QUOTE) {
            boolean marked = first - at < TAB && Chars.at(line, first) == '>';
            at = marked ? afterQuoteMark(first) : at;
            return marked;
        }
        if (first < line.length() && first - at < container) {
            return false;
        }
        at = Math.min(line.length(), at + container);
        return true;
    }

    private boolean startBlocks(int matched) {
        int depth = matched;
        for (int opened = openContainer(); opened != 0; opened = depth < PageLimits.DEPTH ? openContainer() : 0) {
            closeContainers(depth++);
            containers.add(opened);
            inParagraph = false;
        }
        int first = firstNonSpace();
        boolean indented = first - at >= TAB;
        boolean blank = first == line.length();
        if (!indented && isFence(first)) {
            fence = line.substring(first, Chars.skipRun(line, first));
        }
        boolean code = !fence.isEmpty() || (indented && !blank && !inParagraph);
        boolean text = !blank && !code && (indented || !isHeadingOrRule(first));
        if (!(text && inParagraph)) {
            closeContainers(depth);
        }
        inParagraph = text;
        return code;
    }

    private void closeContainers(int depth) {
        containers.subList(depth, containers.size()).clear();
    }

    /** Steps past the mark of a quote, a list item or a footnote, and gives its container, or else 0. */
    private int openContainer() {
        int start = at;
        int first = firstNonSpace();
        if (first - start >= TAB) {
            return 0;
        }
        char c = Chars.at(line, first);
        if (c == '>') {
            at = afterQuoteMark(first);
            return QUOTE;
        }
        if (line.startsWith("[^", first) && line.startsWith("]:", line.indexOf(']', first))) {
            at = Chars.skipSpace(line, line.indexOf(']', first) + 2, line.length());
            return TAB;
        }
        int last = Chars.skipDigits(line, first);
        boolean marker = (last == first ? "-+*" : ".)").indexOf(Chars.at(line, last)) >= 0;
        if (!marker || (last + 1 < line.length() && line.charAt(last + 1) != ' ')) {
            return 0;
        }
        int content = Chars.skipSpace(line, last + 1, line.length());
        int width = (content == line.length() || content - last - 1 > TAB ? last + 2 : content) - start;
        at = Math.min(line.length(), start + width);
        return width;
    }

    private boolean isFence(int first) {
        return line.startsWith("~~~", first)
                || (line.startsWith("```", first) && line.indexOf('`', Chars.skipRun(line, first)) < 0);
    }

    private boolean isHeadingOrRule(int first) {
        char c = line.charAt(first);
        int after = Chars.skipRun(line, first);
        return c == '#' ? Chars.at(line, after) <= ' ' : "-=*_".indexOf(c) >= 0 && isBlankFrom(after);
    }

    private int afterQuoteMark(int mark) {
        return Chars.at(line, mark + 1) == ' ' ? mark + 2 : mark + 1;
    }

    private int firstNonSpace() {
        return Chars.skipSpace(line, at, line.length());
    }

    private boolean isBlankFrom(int start) {
        return Chars.skipSpace(line, start, line.length()) == line.length();
    }

    private static String withoutTabs(String line) {
        var spaced = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\t') {
                spaced.append("    ", spaced.length() % TAB, TAB);
            } else {
                spaced.append(c);
            }
        }
        return spaced.toString();
    }
}
