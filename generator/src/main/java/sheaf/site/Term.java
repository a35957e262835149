package sheaf.site;

/**
 * A tag, or a value of another taxonomy, as one page spells it.
 *
 * @param url the key of the term's page; empty on a private page, whose terms have none
 */
public record Term(String taxonomy, String name, String url) {}
