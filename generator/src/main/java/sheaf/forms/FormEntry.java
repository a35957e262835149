package sheaf.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.logic.Frame;
import sheaf.logic.route.Submission;
import sheaf.logic.route.Upload;

/** What a form holds under one name: the value of a field, or of all the radio buttons or buttons with that name. */
final class FormEntry {
    private final List<Field> fields = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private List<String> values = List.of();
    private List<Upload> files = List.of();

    void add(Field field) {
        fields.add(field);
    }

    /** The first field, whose settings stand for all. */
    Field lead() {
        return fields.get(0);
    }

    boolean isLedBy(Field field) {
        return fields.indexOf(field) == 0;
    }

    boolean isOpen() {
        return fields.stream().anyMatch(Field::isOpen);
    }

    boolean isRequired() {
        return fields.stream().anyMatch(field -> field.settings().is("required"));
    }

    List<String> values() {
        return values;
    }

    String value() {
        return values.isEmpty() ? "" : values.get(0);
    }

    List<Upload> files() {
        return files;
    }

    List<String> errors() {
        return List.copyOf(errors);
    }

    void addError(String error) {
        if (!errors.contains(error)) {
            errors.add(error);
        }
    }

    /** The values that it can take; null if it takes any text. */
    @Nullable
    Set<String> offered() {
        FieldKind kind = lead().kind();
        if (kind.hasOptions()) {
            return lead().options().offered();
        } else if (kind == FieldKind.CHECKBOX || kind == FieldKind.RADIO || kind.isButton()) {
            return fields.stream().filter(Field::isOpen).map(Field::on).collect(Collectors.toSet());
        }
        return null;
    }

    /** Takes its first value from an object, or where that has none from the fields' own attributes. */
    void populate(@Nullable Object source, Frame frame) {
        Field lead = lead();
        String path = lead.settings().text("src", lead.name());
        Object found = path.isEmpty() || lead.kind().isButton() ? Missing.VALUE : follow(source, path, frame);
        if (found == Missing.VALUE) {
            values = initial();
            return;
        }
        Expression process = lead.source().process();
        if (process != null) {
            Frame scope = frame.callee(frame.variables());
            scope.set("value", found);
            found = process.evaluate(scope);
        }
        if (found instanceof Boolean checked && lead.kind() == FieldKind.CHECKBOX) {
            values = checked ? List.of(lead.on()) : List.of();
        } else {
            values = texts(found, frame);
        }
    }

    /** Takes what a request sends. A browser sends nothing for an unchecked box, so nothing sent means no value. */
    void bind(Submission sent) {
        Field lead = lead();
        if (isOpen() && lead.kind() == FieldKind.UPLOAD) {
            files = kept(sent.files(lead.name()));
            values = files.stream().map(Upload::filename).toList();
        } else if (isOpen()) {
            values = kept(sent.texts(lead.name())).stream()
                    .map(this::tidy)
                    .distinct()
                    .toList();
        }
    }

    /** Its part of the form's data, before it is adapted. */
    @Nullable
    Object datum() {
        Field lead = lead();
        if (lead.kind() == FieldKind.UPLOAD) {
            return lead.isMultiple() ? files : files.stream().findFirst().orElse(null);
        } else if (lead.isMultiple()) {
            return values;
        }
        return values.isEmpty() ? lead.settings().text("off") : value();
    }

    private <T> List<T> kept(List<T> sent) {
        return lead().isMultiple() || sent.isEmpty() ? sent : List.of(sent.get(sent.size() - 1));
    }

    /** Does what a browser does to a value, since not every sender is one. */
    private String tidy(String value) {
        FieldKind kind = lead().kind();
        if (kind == FieldKind.INPUT || kind == FieldKind.PASSWORD) {
            String line = value.replace("\r", "").replace("\n", "");
            return List.of("email", "url").contains(lead().settings().text("type")) ? line.strip() : line;
        }
        return value.replace("\r\n", "\n").replace('\r', '\n');
    }

    private List<String> initial() {
        AttributeValues settings = lead().settings();
        if (lead().kind().isButton()) {
            return List.of();
        } else if (settings.has("initial") || settings.has("value")) {
            String text = settings.text("initial", settings.text("value"));
            return lead().isMultiple() ? List.of(text.strip().split(" *, *", -1)) : List.of(text);
        }
        List<String> chosen = new ArrayList<>(lead().options().preselected());
        fields.stream().filter(field -> field.settings().is("checked")).forEach(field -> chosen.add(field.on()));
        return List.copyOf(chosen);
    }

    private List<String> texts(@Nullable Object value, Frame frame) {
        if (!lead().isMultiple() || !Values.isList(value)) {
            return Missing.isAbsent(value) ? List.of() : List.of(Values.text(value));
        }
        List<String> texts = new ArrayList<>();
        Values.iterate(value).forEach(item -> frame.budget().add(texts, Values.text(item)));
        return List.copyOf(texts);
    }

    private static @Nullable Object follow(@Nullable Object source, String path, Frame frame) {
        Object found = Values.member(source, path, frame);
        if (found == Missing.VALUE) {
            found = source;
            for (String key : path.split("\\.", -1)) {
                found = Values.member(found, key, frame);
            }
        }
        return found;
    }
}
