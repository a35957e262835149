package sheaf.template.host;

/** One layer's version of a template. */
public interface TemplateSource {
    /** The name of the layer that holds it. A theme's layer has the theme's name. */
    String layer();

    /** The file as messages name it, such as {@code themes/paper/templates/page.html}. No two sources share one. */
    String displayPath();

    /** Changes whenever the text does. */
    long digest();

    /** Asked for only when the template has to be compiled. */
    String text();
}
