package sheaf.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.logic.Frame;
import sheaf.logic.content.Children;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;

/** One field of one form object. */
final class Field implements Renderable {
    private static final List<String> NAMES = AttributeValues.words(
            "kind name id label help inlinehelp text on value checked errors required visible group options attributes");

    private final Form form;
    private final FieldKind kind;
    private final AttributeValues settings;
    private final Source source;
    private final String idInForm;
    private final FormEntry entry;
    private final FieldOptions options = new FieldOptions();
    private final Children children;

    /** What a field takes from its element besides the settings. */
    record Source(
            Position position,
            @Nullable Expression process,
            @Nullable Expression adapt) {}

    Field(Form form, FieldKind kind, AttributeValues settings, Source source, String idInForm, FormEntry entry) {
        this.form = form;
        this.kind = kind;
        this.settings = settings;
        this.source = source;
        this.idInForm = idInForm;
        this.entry = entry;
        children = new Children(Map.of("form", form, "field", this));
    }

    FieldKind kind() {
        return kind;
    }

    AttributeValues settings() {
        return settings;
    }

    Source source() {
        return source;
    }

    FieldOptions options() {
        return options;
    }

    String name() {
        return settings.text("name");
    }

    /** What a checkbox, a radio button or a button sends. */
    String on() {
        return kind.isButton() ? settings.text("value") : settings.text("on", "on");
    }

    boolean isMultiple() {
        return kind == FieldKind.CHECK_SELECT || settings.is("multiple");
    }

    /** Whether a visitor can change it. If not, whatever a request says of it is passed over. */
    boolean isOpen() {
        return !settings.isOff("visible") && !settings.is("disabled") && !settings.is("readonly");
    }

    /** The frame for the statements in its element. */
    Frame inside(Frame frame) {
        Frame inner = frame.callee(frame.variables()).within(this).within(children);
        inner.set("field", this);
        return kind.hasOptions() ? inner.within(options) : inner;
    }

    @Override
    public void render(Renderer out) {
        if (!settings.isOff("visible")) {
            var templates = new FormTemplates(out, form.style());
            out.write(
                    templates.ofField(kind, settings.text("template"), source.position()),
                    Map.of("form", form, "field", this, "children", children.items(), "row", templates.ofRow()));
        }
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "kind" -> kind.label();
            case "name", "label", "help", "inlinehelp", "text" -> settings.text(name);
            case "id" -> id();
            case "on" -> on();
            case "value" -> isMultiple() ? entry.values() : entry.value();
            case "checked" -> entry.values().contains(on());
            case "errors" -> errors();
            case "required" -> settings.is("required");
            case "visible" -> !settings.isOff("visible");
            case "group" -> kind.isGroup();
            case "options" -> options.shown(id(), new HashSet<>(entry.values()));
            case "attributes" -> attributes();
            default -> settings.values().getOrDefault(name, Missing.VALUE);
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "field " + Values.fingerprint(List.of(settings.values(), Values.entries(this)), form.budget());
    }

    @Override
    public String text() {
        return name();
    }

    private String id() {
        return settings.text("id", form.id() + ":" + idInForm);
    }

    /** Of the radio buttons that have one name, the first shows what is wrong. */
    private List<String> errors() {
        return entry.isLedBy(this) ? entry.errors() : List.of();
    }

    /** Those of its control, or of the element around a group's controls. */
    private Map<String, @Nullable Object> attributes() {
        Map<String, @Nullable Object> html = new LinkedHashMap<>();
        if (kind == FieldKind.INPUT || kind.isButton()) {
            html.put("type", kind.isButton() ? "submit" : "text");
        }
        html.put("id", id());
        html.put("name", name().isEmpty() || kind.isGroup() ? null : name());
        if (kind.needsName() && kind != FieldKind.HIDDEN_INPUT) {
            describe(html);
        }
        settings.copyTo(html, kind.htmlAttributes());
        if (kind.isGroup()) {
            // That element may be the row as well, which has a class of its own to join this to.
            html.remove("class");
        }
        return html;
    }

    private void describe(Map<String, @Nullable Object> html) {
        List<String> notes = new ArrayList<>();
        if (!errors().isEmpty()) {
            notes.add(id() + ":errors");
            html.put("aria-invalid", kind == FieldKind.CHECK_SELECT ? null : "true");
        }
        if (!settings.text("inlinehelp").isEmpty()) {
            notes.add(id() + ":hint");
        }
        if (!settings.text("help").isEmpty()) {
            notes.add(id() + ":help");
        }
        html.put("aria-describedby", notes.isEmpty() ? null : notes);
        if (settings.text("label").isEmpty() && settings.text("text").isEmpty()) {
            html.put("aria-label", settings.text("placeholder", name()));
        }
        if (kind == FieldKind.RADIO_GROUP) {
            html.put("role", "radiogroup");
        }
    }
}
