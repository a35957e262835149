package sheaf.files;

/**
 * The site or one of its themes, as a source of templates, static files and translations.
 *
 * @param folder where its files are among the sources
 */
public record Layer(String name, String folder) {
    public static final Layer SITE = new Layer("site", "");
    public static final Layer DEFAULT = new Layer("default", Layout.BUILT_IN_THEME);
}
