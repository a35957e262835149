package sheaf.markup.html;

import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Elements;
import sheaf.markup.source.Chars;

/**
 * Where a tag lies in HTML that an author typed.
 *
 * @param name with its ASCII letters in lower case; empty for a comment
 */
public record HtmlTag(Kind kind, String name, int start, int end) {
    public enum Kind {
        START,
        END,
        /** A void element, or a tag that closes itself. */
        EMPTY,
        /** A declaration or a processing instruction too. */
        COMMENT,
        /** A tag or comment that the text ends within. */
        UNFINISHED
    }

    /** The tag at a less-than sign, or null if that is only text. */
    public static @Nullable HtmlTag at(String html, int start) {
        char first = Chars.at(html, start + 1);
        if (first == '!' || first == '?') {
            String closer = html.startsWith("<!--", start) ? "-->" : ">";
            int end = html.indexOf(closer, start + 2);
            return end < 0 ? unfinished(html, start) : new HtmlTag(Kind.COMMENT, "", start, end + closer.length());
        }
        int nameStart = first == '/' ? start + 2 : start + 1;
        if (!Chars.isLetter(Chars.at(html, nameStart))) {
            return null;
        }
        String name = Elements.nameAt(html, nameStart);
        int i = nameStart + name.length();
        boolean slash = false;
        // An equals sign that follows no attribute's name is itself the start of one.
        boolean afterName = false;
        while (i < html.length() && html.charAt(i) != '>') {
            char c = html.charAt(i);
            boolean startsValue = afterName && c == '=';
            slash = c == '/';
            afterName = Chars.isSpace(c) ? afterName : !slash && !startsValue;
            i = startsValue ? skipValue(html, i + 1) : i + 1;
        }
        if (i >= html.length()) {
            return unfinished(html, start);
        }
        Kind kind = first == '/' ? Kind.END : slash || Elements.isVoid(name) ? Kind.EMPTY : Kind.START;
        return new HtmlTag(kind, name, start, i + 1);
    }

    /** The next end tag of that name, paying no heed to any other markup, or null. */
    public static @Nullable HtmlTag endOf(String name, String html, int from) {
        for (int i = html.indexOf("</", from); i >= 0; i = html.indexOf("</", i + 2)) {
            if (Chars.startsIgnoringCase(html, i + 2, name)
                    && Elements.endsName(Chars.at(html, i + 2 + name.length()))) {
                HtmlTag tag = at(html, i);
                return tag != null && tag.kind == Kind.END ? tag : null;
            }
        }
        return null;
    }

    /** Whether what follows, up to the end tag, is neither markup nor text to be read. */
    public boolean startsOpaque() {
        return kind == Kind.START && Elements.OPAQUE.contains(name);
    }

    private static HtmlTag unfinished(String html, int start) {
        return new HtmlTag(Kind.UNFINISHED, "", start, html.length());
    }

    private static int skipValue(String html, int from) {
        int i = Chars.skipSpace(html, from, html.length());
        char quote = Chars.at(html, i);
        if (quote == '"' || quote == '\'') {
            int end = html.indexOf(quote, i + 1);
            return end < 0 ? html.length() : end + 1;
        }
        while (i < html.length() && html.charAt(i) != '>' && !Chars.isSpace(html.charAt(i))) {
            i++;
        }
        return i;
    }
}
