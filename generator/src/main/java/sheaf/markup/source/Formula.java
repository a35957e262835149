package sheaf.markup.source;

/**
 * A formula in TeX.
 *
 * @param display whether it stands on a line of its own, and not in running text
 */
public record Formula(String tex, boolean display) {
    /** How the attributes of a formula's element start, if the browser is to typeset it. */
    public static final String IN_TEX = "class=\"math\" data-tex=";

    /** The same if the build has dealt with it. */
    public static final String IN_MATHML = "class=\"math\" data-mathml=";
}
