package sheaf.store;

/** What the bytes of a file that is not a page say about whether it may be copied to the output. */
public enum FileKind {
    ORDINARY,
    /** It holds a private page or a draft, so it is never copied. */
    WITHHELD,
    /** The editor added it to a page, so it is published only while a page shows it. */
    EDITOR_IMAGE
}
