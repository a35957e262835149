package sheaf.markup.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sheaf.markup.fragment.Elements;
import sheaf.markup.html.HtmlTag;
import sheaf.markup.source.Chars;

/** Finds the HTML elements that hold code, such as {@code pre}. Comments and directives are only text within them. */
public final class CodeElements {
    private static final List<String> NAMES = List.of("pre", "script", "style", "textarea", "code");

    /** How far the end of an element that starts in the middle of a line is looked for. */
    private static final int LONGEST_INLINE = 2_000;

    private final String text;
    private final Set<String> neverClosed = new HashSet<>();

    public CodeElements(String text) {
        this.text = text;
    }

    /**
     * Where the element that starts at the offset ends, or that same offset if none starts there. A {@code code} element,
     * and any that starts in the middle of a line, must end on that line.
     */
    public int end(int start) {
        for (String name : NAMES) {
            if (Chars.startsIgnoringCase(text, start + 1, name)
                    && Elements.endsName(Chars.at(text, start + 1 + name.length()))) {
                return name.equals("code") || !startsLine(start) ? endOnLine(name, start) : endAnywhere(name, start);
            }
        }
        return start;
    }

    private boolean startsLine(int offset) {
        int indent = Chars.skipSpaceBack(text, 0, offset);
        return indent == 0 || text.substring(indent, offset).contains("\n");
    }

    private int endOnLine(String name, int start) {
        String rest = text.substring(start, Math.min(text.length(), start + LONGEST_INLINE));
        HtmlTag end = HtmlTag.endOf(name, rest, 0);
        return end == null || rest.lastIndexOf('\n', end.end() - 1) >= 0 ? start : start + end.end();
    }

    private int endAnywhere(String name, int start) {
        HtmlTag end = neverClosed.contains(name) ? null : HtmlTag.endOf(name, text, start);
        if (end == null) {
            neverClosed.add(name);
            return start;
        }
        return end.end();
    }
}
