package sheaf.store;

/** What a source file was found to be, which decides whether it may be copied to the output. */
public enum FileKind {
    ORDINARY,
    /** It was read for its pages, of which there may be none. */
    PAGES,
    /** It holds a private page or a draft, so it is never copied. */
    WITHHELD,
    /** The editor added it to a page, so it is published only while a page shows it. */
    EDITOR_IMAGE
}
