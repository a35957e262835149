package sheaf.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The kinds of field, each with the attributes that go to its control as they are, and those that only Sheaf reads. */
enum FieldKind {
    INPUT(
            "type required readonly maxlength minlength pattern min max step size placeholder autocomplete inputmode",
            "value"),
    PASSWORD("required maxlength minlength pattern size placeholder autocomplete", ""),
    TEXT_AREA("required readonly maxlength minlength rows cols placeholder autocomplete", "value"),
    HIDDEN_INPUT("", "value required"),
    CHECKBOX("required", "text on off checked"),
    RADIO("required", "text on checked"),
    RADIO_GROUP("", "required"),
    CHECK_SELECT("", "required"),
    SELECT("required multiple size autocomplete", ""),
    UPLOAD("required multiple accept", "maxsize"),
    /** One whose control its author makes. */
    FIELD("required maxlength minlength", "value"),
    SUBMIT_BUTTON("type formnovalidate", "text value"),
    /** A button among others in one row. */
    BUTTON("type formnovalidate", "text value"),
    /** Such a row. */
    ACTIONS("", "");

    private static final String HTML_OF_ALL = "class title disabled autofocus";
    private static final String OWN_OF_ALL = "name id label help inlinehelp template visible initial src dst";

    private final String html;
    private final String own;

    FieldKind(String html, String own) {
        this.html = html;
        this.own = own;
    }

    /** The name of its element and of its template. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<String> htmlAttributes() {
        return AttributeValues.words((HTML_OF_ALL + " " + html).strip());
    }

    List<String> attributes() {
        List<String> all = new ArrayList<>(AttributeValues.words((OWN_OF_ALL + " " + own).strip()));
        all.addAll(htmlAttributes());
        return all;
    }

    boolean isButton() {
        return this == SUBMIT_BUTTON || this == BUTTON;
    }

    /** Whether it is several controls under one label. */
    boolean isGroup() {
        return this == RADIO_GROUP || this == CHECK_SELECT;
    }

    boolean hasOptions() {
        return isGroup() || this == SELECT;
    }

    boolean needsName() {
        return !isButton() && this != ACTIONS;
    }

    /** Whether a field of this kind and one of another may have one name, each standing for one value of it. */
    boolean sharesNameWith(FieldKind other) {
        return isButton() ? other.isButton() : this == RADIO && other == RADIO;
    }
}
