package sheaf.highlight;

/** The kinds of token that a theme can colour, each with its CSS class. */
enum Style {
    KEYWORD("k"),
    TYPE("t"),
    STRING("s"),
    CONSTANT("n"),
    COMMENT("c"),
    FUNCTION("f"),
    ATTRIBUTE("a"),
    VARIABLE("v"),
    TAG("g"),
    PREPROCESSOR("p"),
    INSERTED("ins"),
    DELETED("del");

    private final String openingTag;

    Style(String cssClass) {
        openingTag = "<span class=\"" + cssClass + "\">";
    }

    String openingTag() {
        return openingTag;
    }
}
