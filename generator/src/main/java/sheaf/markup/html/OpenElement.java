package sheaf.markup.html;

/** An element that an {@link HtmlWriter} has been asked for, and where it lies in the HTML. */
public final class OpenElement {
    final String name;
    final String attributes;

    /** Whether the author typed its tag, which may therefore never be closed. */
    final boolean typed;

    boolean open = true;

    /** Whether its end tag came too early, within an element that must be finished first. */
    boolean overdue;

    /** Whether it is left out of the plain text. */
    boolean unread;

    /** Whether it stands in for a title or a component in a line, which no block may interrupt. */
    boolean inline;

    /** Where its start tag is, or -1 while it has no content. */
    int start = -1;

    /** Where more attributes can go in its start tag. */
    int gap;

    int end;

    OpenElement(String name, String attributes, boolean typed) {
        this.name = name;
        this.attributes = attributes;
        this.typed = typed;
    }
}
