package sheaf.logic.host;

/** A file of logic. */
public interface LogicFile {
    /** The name of the site or theme that has it, which is what {@code from} takes. */
    String layer();

    /** What messages call it. */
    String displayPath();

    /** Changes whenever the text does. */
    long digest();

    /** Throws {@link SiteException} if the file cannot be read. */
    String text();
}
