package sheaf.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;
import sheaf.logic.content.Children;
import sheaf.logic.route.Links;
import sheaf.logic.route.Request;
import sheaf.logic.route.Submission;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;
import sheaf.text.Slugs;

/** A form object: the fields that one run of a definition made, with their values and errors. It belongs to one thread. */
final class Form implements Renderable {
    /** The hidden field that tells which of a page's forms was sent. Netlify reads the same one. */
    private static final String NAME_FIELD = "form-name";

    /** Each field must fit in a request, with room for the hidden ones. */
    private static final int MAX_FIELDS = 900;

    private static final List<String> NAMES = AttributeValues.words(
            "id name legend style action method honeypot attributes fields bound ok fail error errors data csrf_check");
    private static final List<String> HTML_ATTRIBUTES = List.of("novalidate", "autocomplete", "enctype");

    private final Position position;
    private final PageForms page;
    private final Budget budget;
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, FormEntry> entries = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Validation validation = new Validation(this);
    private final Children children = new Children(Map.of("form", this));
    private AttributeValues settings = AttributeValues.NONE;
    private String id = "";
    private @Nullable Submission bound;
    private boolean trusted = true;

    Form(Position position, PageForms page, Budget budget) {
        this.budget = budget;
        this.position = position;
        this.page = page;
    }

    AttributeValues settings() {
        return settings;
    }

    /** Lays more settings over those that it has. */
    void configure(AttributeValues more, Frame frame) {
        settings = settings.with(more.has("action") ? more.with("action", Links.of(more.text("action"), frame)) : more);
        id = baseId();
    }

    Budget budget() {
        return budget;
    }

    Validation validation() {
        return validation;
    }

    Map<String, FormEntry> entries() {
        return entries;
    }

    FormEntry entry(String name) {
        FormEntry entry = entries.get(name);
        if (entry == null) {
            throw new ValueException(
                    "the form has no field \"" + name + "\"",
                    Spelling.suggest(name, entries.keySet(), "Give the name of one of its fields."));
        }
        return entry;
    }

    String id() {
        return id;
    }

    String style() {
        return settings.text("style", "basic");
    }

    /** The frame for the statements that make it. */
    Frame inside(Frame frame) {
        return frame.within(this).within(children);
    }

    Field add(FieldKind kind, AttributeValues own, Field.Source source, Frame frame) {
        String name = kind == FieldKind.ACTIONS ? "" : own.text("name");
        if (name.isEmpty() && kind.needsName()) {
            throw new ValueException("this field has no name", "Add name=\"...\".");
        } else if (fields.size() == MAX_FIELDS) {
            throw ValueException.limit("the form has more than the limit of " + MAX_FIELDS + " fields", "Split it up.");
        }
        FormEntry rival = entries.get(name);
        if (rival != null && !rival.lead().kind().sharesNameWith(kind)) {
            throw new ValueException(
                    "the form has a field \"" + name + "\" already, at "
                            + rival.lead().source().position(),
                    "Rename one of them. For several boxes with one name, use <check-select>.");
        }
        FormEntry entry = name.isEmpty() ? new FormEntry() : entries.computeIfAbsent(name, unused -> new FormEntry());
        var field = new Field(this, kind, own, source, freeId(name.isEmpty() ? kind.label() : name), entry);
        entry.add(field);
        if (kind != FieldKind.ACTIONS) {
            fields.add(field);
        }
        return field;
    }

    /** Takes the values of a request, if it is this form that was sent. */
    void bind(Request sent) {
        Submission submission = isPosted() ? sent.posted() : sent.query();
        boolean mine = isPosted()
                ? sent.method().equals("POST")
                        && submission.texts(NAME_FIELD).stream().allMatch(settings.text("name")::equals)
                : entries.keySet().stream().anyMatch(submission.texts()::containsKey);
        // Reading should change nothing, and a form that is sent so has no token, which would show in its URL.
        trusted = sent.csrfCheck() || List.of("GET", "HEAD").contains(sent.method());
        if (mine) {
            bound = submission;
            entries.values().forEach(entry -> entry.bind(submission));
        }
    }

    boolean isBound() {
        return bound != null;
    }

    boolean passesCsrfCheck() {
        return trusted;
    }

    /** Whether the field that people cannot see has been filled in. */
    boolean isTrapped() {
        return bound != null
                && settings.has("honeypot")
                && bound.texts(settings.text("honeypot")).stream().anyMatch(text -> !text.isEmpty());
    }

    @Override
    public void render(Renderer out) {
        id = page.claim(baseId());
        out.write(
                new FormTemplates(out, style()).ofForm(settings.text("template"), position),
                Map.of("form", this, "children", children.items()));
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "id" -> id;
            case "name", "legend", "action", "honeypot" -> settings.text(name);
            case "style" -> style();
            case "method" -> method();
            case "attributes" -> attributes();
            case "fields" -> new FieldList(fields, budget);
            case "bound" -> isBound();
            case "ok" -> validation.isOk();
            case "fail" -> validation.hasErrors();
            case "error" -> validation.error();
            case "errors" -> validation.errors();
            case "data" -> validation.data();
            case "csrf_check" -> passesCsrfCheck();
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "form " + Values.fingerprint(Values.entries(this), budget);
    }

    @Override
    public String text() {
        return settings.text("name");
    }

    private String method() {
        return settings.text("method", "post");
    }

    private boolean isPosted() {
        return method().equals("post");
    }

    /** No heading's id holds a colon. */
    private String baseId() {
        return settings.text("id", "form:" + Slugs.of(settings.text("name")));
    }

    private String freeId(String name) {
        String free = Slugs.of(name);
        for (int number = fields.size(); !ids.add(free); number++) {
            free = Slugs.of(name) + "-" + number;
        }
        return free;
    }

    private Map<String, @Nullable Object> attributes() {
        Map<String, @Nullable Object> html = new LinkedHashMap<>();
        html.put("id", id);
        html.put("class", List.of("form", "form-" + style(), settings.text("class")));
        html.put("name", settings.text("name"));
        html.put("method", method());
        html.put("action", settings.text("action").isEmpty() ? null : settings.text("action"));
        if (fields.stream().anyMatch(field -> field.kind() == FieldKind.UPLOAD)) {
            html.put("enctype", "multipart/form-data");
        }
        if (settings.is("netlify")) {
            html.put("data-netlify", "true");
            html.put("netlify-honeypot", settings.values().get("honeypot"));
        }
        html.put("data-csrf", settings.isOff("csrf") ? "no" : null);
        settings.copyTo(html, HTML_ATTRIBUTES);
        return html;
    }
}
