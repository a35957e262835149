package sheaf.markup.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import sheaf.highlight.Highlighter;
import sheaf.markup.fragment.Elements;
import sheaf.markup.fragment.Tokens;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;
import sheaf.text.Html;

/**
 * Writes HTML in which every element is closed, and closed where a browser would close it, whatever order the calls
 * come in. Markdown, BBCode and the author's own tags all go through it. It notes its {@link Tokens} as it writes them.
 */
public final class HtmlWriter {
    private final PageScope page;
    private final Passage passage;
    private final StringBuilder html;
    private final List<OpenElement> stack = new ArrayList<>();
    private final BitSet blockEnds = new BitSet();
    private final Tokens.Builder tokens = new Tokens.Builder();

    /** How many elements of the stack have started. Those above them wait for content. */
    private int started;

    private int counted;

    /** How many of the started elements are {@code pre}, and how many are left out of the plain text. */
    private int preformatted;

    private int unread;

    HtmlWriter(PageScope page, Passage passage) {
        this.page = page;
        this.passage = passage;
        html = new StringBuilder(passage.text().length() * 5 / 4 + 16);
    }

    int length() {
        return html.length();
    }

    /** The offsets that follow the end tag of a block. No sentence runs across one. */
    BitSet blockEnds() {
        return blockEnds;
    }

    Tokens tokens() {
        return tokens.build();
    }

    public OpenElement open(String name) {
        return open(name, "");
    }

    /** Writes a start tag. Each of the attributes has a space before it. */
    public OpenElement open(String name, String attributes) {
        OpenElement element = openLazily(name, attributes);
        startContent();
        return element;
    }

    /** Opens an element that is written only if it gets content. */
    public OpenElement openLazily(String name, String attributes) {
        closeEndedBy(name);
        return push(new OpenElement(name, attributes, false));
    }

    /** Writes a void element, and gives the place in its tag where more attributes can go. */
    public int empty(String name, String attributes) {
        prepareFor(name);
        int gap = html.append('<').append(name).length();
        html.append(attributes).append('>');
        endTag(Tokens.Kind.EMPTY, name);
        return gap;
    }

    /** Closes an element, with all that is open within it. Nothing happens if it is already closed. */
    public void close(OpenElement element) {
        while (element.open) {
            pop();
        }
        while (!stack.isEmpty() && top().overdue) {
            pop();
        }
    }

    /** Closes an element, and ends the line if any of it was written. */
    public void closeBlock(OpenElement element) {
        close(element);
        if (element.start >= 0) {
            newline();
        }
    }

    public void text(String text) {
        String shown = isAtParagraphStart() ? text.stripLeading() : text;
        if (!shown.isEmpty()) {
            startContent();
            Html.escape(shown, html);
            end(Tokens.Kind.TEXT, 0);
        }
    }

    public void code(String code, String language) {
        startContent();
        Highlighter.highlight(code, language, html);
        end(Tokens.Kind.CODE, 0);
    }

    /** Writes code that the {@link Highlighter} has already made HTML of. */
    void highlighted(String code) {
        startContent();
        html.append(code);
        end(Tokens.Kind.CODE, 0);
    }

    /** Writes a line feed, which like the next four is no reason to start an element that waits for content. */
    public void newline() {
        typedText("\n");
    }

    public void lineBreak() {
        html.append("<br>");
        endTag(Tokens.Kind.EMPTY, "br");
    }

    /** Marks where the summary ends. */
    public void more() {
        html.append("<!-- more -->");
        end(Tokens.Kind.MORE, 0);
    }

    /** Writes text that the author typed as HTML, with its entities as they are. */
    void typedText(String text) {
        html.append(text);
        end(Tokens.Kind.TEXT, 0);
    }

    void comment(String whole) {
        html.append(whole);
        end(Tokens.Kind.COMMENT, 0);
    }

    /** Writes a part of a tag that the author typed. {@link #endTag} or {@link #openedByAuthor} follows the last. */
    void tagPart(String part) {
        html.append(part);
        count();
    }

    /** Leaves the element whose start tag was just written out of the plain text and of summaries. */
    public void leaveUnread(OpenElement element) {
        element.unread = true;
        unread++;
        tokens.flagLast(Tokens.UNREAD);
    }

    /** Whether a paragraph is open that has no content yet. */
    public boolean isAtParagraphStart() {
        return started < stack.size() && stack.get(started).name.equals("p");
    }

    public boolean isInside(String name) {
        for (int i = stack.size() - 1; i >= 0; i--) {
            if (stack.get(i).name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a block may stand here, once {@link #leaveParagraph} has been called. */
    boolean allowsBlocks() {
        for (OpenElement element : stack) {
            if (element.inline
                    || element.name.equals("a")
                    || element.name.equals("summary")
                    || Elements.isHeading(element.name)) {
                return false;
            }
        }
        return true;
    }

    /** Ends the paragraph and the styles within it. They start again if more content follows. */
    void leaveParagraph() {
        int outside = stack.size();
        while (outside > 0 && isPartOfParagraph(stack.get(outside - 1))) {
            outside--;
        }
        while (started > outside) {
            end(stack.get(--started));
        }
        startUpTo(outside);
    }

    /** Writes a block with no content after {@link #leaveParagraph}, and leaves the paragraph waiting for more. */
    OpenElement writeBesideParagraph(String name) {
        var element = new OpenElement(name, "", false);
        element.open = false;
        element.start = html.length();
        html.append('<').append(name).append('>');
        enter(name);
        end(element);
        return element;
    }

    /** Starts the elements that wait for content. */
    void startContent() {
        startUpTo(stack.size());
    }

    /** Makes ready for a tag that the caller will write. */
    void prepareFor(String name) {
        closeEndedBy(name);
        startContent();
    }

    /** Takes note of a start tag that the author typed, and that the caller has just written. */
    OpenElement openedByAuthor(String name) {
        OpenElement element = push(new OpenElement(name, "", true));
        started++;
        enter(name);
        return element;
    }

    /** Obeys an end tag that the author typed, unless it has no start. */
    void closedByAuthor(String name) {
        boolean early = false;
        for (int i = stack.size() - 1; i >= 0; i--) {
            OpenElement element = stack.get(i);
            if (element.typed && !element.overdue && element.name.equals(name)) {
                element.overdue = true;
                if (!early) {
                    close(element);
                }
                return;
            }
            early |= !element.typed;
        }
    }

    /** Closes what is still open, and gives the HTML. */
    String finish() {
        while (!stack.isEmpty()) {
            pop();
        }
        return html.toString();
    }

    private static boolean isPartOfParagraph(OpenElement element) {
        return element.name.equals("p") || !Elements.isBlock(element.name);
    }

    private void closeEndedBy(String name) {
        OpenElement outermost = null;
        for (int i = stack.size() - 1; i >= 0; i--) {
            OpenElement element = stack.get(i);
            outermost = Elements.ends(name, element.name) ? element : outermost;
            if (Elements.shields(element.name, name)) {
                break;
            }
        }
        if (outermost != null) {
            close(outermost);
        }
    }

    private OpenElement push(OpenElement element) {
        if (stack.size() == PageLimits.DEPTH) {
            throw PageLimits.exceeded(passage.position(0), PageLimits.DEPTH, "levels of nesting");
        }
        stack.add(element);
        return element;
    }

    private OpenElement top() {
        return stack.get(stack.size() - 1);
    }

    private void pop() {
        OpenElement element = stack.remove(stack.size() - 1);
        element.open = false;
        if (started > stack.size()) {
            started--;
            end(element);
        }
    }

    private void startUpTo(int depth) {
        while (started < depth) {
            OpenElement element = stack.get(started++);
            if (element.start < 0) {
                element.start = html.length();
                element.gap = element.start + 1 + element.name.length();
            }
            html.append('<').append(element.name).append(element.attributes).append('>');
            unread += element.unread ? 1 : 0;
            enter(element.name);
        }
    }

    private void end(OpenElement element) {
        element.end = html.append("</").append(element.name).append('>').length();
        if (Elements.isBlock(element.name)) {
            blockEnds.set(element.end);
        }
        endTag(Tokens.Kind.END, element.name);
        preformatted -= element.name.equals("pre") ? 1 : 0;
        unread -= element.unread ? 1 : 0;
    }

    private void enter(String name) {
        preformatted += name.equals("pre") ? 1 : 0;
        endTag(Tokens.Kind.START, name);
    }

    /** Ends the token of a tag that has just been written. */
    void endTag(Tokens.Kind kind, String name) {
        end(kind, Elements.isBlock(name) || name.equals("br") ? Tokens.BREAKS_LINE : 0);
    }

    private void end(Tokens.Kind kind, int flags) {
        count();
        int around = (preformatted > 0 ? Tokens.PREFORMATTED : 0) | (unread > 0 ? Tokens.UNREAD : 0);
        tokens.add(kind, flags | around, html.length());
    }

    private void count() {
        if (!page.hasRoomForHtml(html.length() - counted)) {
            throw PageLimits.exceeded(passage.position(0), PageLimits.HTML_LENGTH, "characters of HTML");
        }
        counted = html.length();
    }
}
