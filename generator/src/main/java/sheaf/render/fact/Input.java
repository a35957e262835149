package sheaf.render.fact;

import sheaf.text.Digest;

/** What could change the answer to a question. A later build asks again only if that has changed. */
public enum Input {
    /** The one source file that is the question's subject. */
    SOURCE,
    /** The set of pages, any page's header, or any approved comment. */
    CATALOG,
    /** The catalog, or any page's links. */
    LINKS,
    /** Which files the output folder is to hold, and where they come from. */
    PLAN,
    /** Settings, templates, data and the clock. Many outputs read these alike, so they are kept once and always asked. */
    SHARED;

    /** Names one input. Only a source's name depends on the subject. */
    public long id(String subject) {
        return this == SOURCE ? Digest.of(subject) : name().hashCode();
    }
}
