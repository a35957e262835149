package sheaf.markup.bbcode;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.html.Components;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.Chars;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;

/** Reads and writes components in BBCode: {@code [name key=value]text[/name]}, where the name has a template. */
final class BbComponents {
    private final Passage passage;
    private final String text;

    /** The names whose end tag does not occur in the rest of the text, which spares looking for it again. */
    private final Set<String> neverClosed = new HashSet<>();

    BbComponents(Passage passage) {
        this.passage = passage;
        text = passage.text();
    }

    /** The component whose tag starts at an offset, or null. {@code [name=Words]} gives its title. */
    BbToken.@Nullable Component at(int start) {
        int nameEnd = Chars.skipName(text, start + 1);
        String name = text.substring(start + 1, nameEnd);
        boolean named = isEndOfName(nameEnd) && Components.isInline(name, passage.source());
        int bracket = named ? AttributeList.end(text, nameEnd, ']') : -1;
        if (bracket < 0) {
            return null;
        }
        String typed = text.substring(nameEnd, bracket);
        Map<String, String> attributes = AttributeList.read(typed.startsWith("=") ? titleOf(typed) : typed);
        int bodyEnd = neverClosed.contains(name) ? -1 : endTag(name, bracket + 1);
        if (attributes != null && bodyEnd >= 0) {
            return new BbToken.Component(
                    name, attributes, start, bracket + 1, bodyEnd, bodyEnd + name.length() + "[/]".length());
        }
        // With neither a value nor an end tag, as in "[figure 3]", the brackets are prose.
        if (typed.contains("=") || bodyEnd >= 0) {
            passage.source()
                    .report(Diagnostic.notice(
                            passage.position(start),
                            (bodyEnd < 0
                                            ? "this component is never closed"
                                            : "the arguments of this component cannot be read")
                                    + ", so it is shown as text",
                            "Write [" + name + " key=value key=\"two words\"], its text, and [/" + name + "]."));
        }
        return null;
    }

    /** Whether a component holds whole lines, and so stands outside any paragraph. */
    boolean isBlock(BbToken.Component component) {
        int lineEnd = text.indexOf('\n', component.bodyStart());
        return lineEnd >= 0 && lineEnd < component.bodyEnd();
    }

    /** Whether nothing else stands on its line. */
    boolean fillsLine(BbToken.Component component) {
        int after = component.end();
        while (Chars.at(text, after) == ' ') {
            after++;
        }
        int before = component.start();
        while (Chars.at(text, before - 1) == ' ') {
            before--;
        }
        return (before == 0 || text.charAt(before - 1) == '\n')
                && (after == text.length() || text.charAt(after) == '\n');
    }

    private static String titleOf(String typed) {
        boolean quoted = typed.startsWith("=\"") || typed.startsWith("='");
        return Components.TITLE + (quoted ? typed : "=\"" + typed.substring(1).replace("\"", "\\\"") + "\"");
    }

    private boolean isEndOfName(int offset) {
        return "] =".indexOf(Chars.at(text, offset)) >= 0;
    }

    /** Where the end tag that matches starts, or -1. */
    private int endTag(String name, int from) {
        int open = 0;
        for (int i = text.indexOf('[', from); i >= 0; i = text.indexOf('[', i + 1)) {
            if (text.startsWith("[/" + name + "]", i) && --open < 0) {
                return i;
            }
            open += text.startsWith(name, i + 1) && isEndOfName(i + 1 + name.length()) ? 1 : 0;
            if (open > PageLimits.COMPONENT_DEPTH) {
                return -1;
            }
        }
        if (open == 0 && !text.substring(from).contains("[/" + name + "]")) {
            neverClosed.add(name);
        }
        return -1;
    }
}
