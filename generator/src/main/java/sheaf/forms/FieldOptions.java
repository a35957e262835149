package sheaf.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.logic.Body;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Text;
import sheaf.logic.Vocabulary;

/** What a field offers to choose from, or one group of that. */
final class FieldOptions {
    private static final int STEPS_PER_OPTION = 50;

    private final List<Option> list = new ArrayList<>();

    /** An option, or with members a group. */
    private record Option(
            String value,
            String text,
            AttributeValues settings,
            @Nullable FieldOptions members) {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.statement(Forms.name("option"), element -> {
            var attributes = new Attributes(element, List.of("value", "selected", "disabled"));
            Text content = element.content();
            return frame -> {
                AttributeValues settings = attributes.evaluate(frame);
                String text = content.evaluate(frame).strip();
                String value = settings.text("value", text);
                of(frame).add(new Option(value, text.isEmpty() ? value : text, settings, null), frame);
                return Flow.NEXT;
            };
        });
        vocabulary.statement(Forms.name("opt-group"), element -> {
            Text label = element.text("label");
            Body body = element.body();
            return frame -> {
                var members = new FieldOptions();
                of(frame).add(new Option("", label.evaluate(frame), AttributeValues.NONE, members), frame);
                return body.run(frame.within(members));
            };
        });
    }

    void addRadio(AttributeValues radio, Frame frame) {
        String text = radio.text("text", radio.text("label", radio.text("on")));
        add(new Option(radio.text("on", text), text, radio.with("selected", radio.is("checked")), null), frame);
    }

    /** The values that a visitor can choose. */
    Set<String> offered() {
        return values(settings -> !settings.is("disabled"));
    }

    List<String> preselected() {
        return List.copyOf(values(settings -> settings.is("selected")));
    }

    /** As templates see them. Each has an id that starts with the given one. */
    List<Map<String, Object>> shown(String id, Set<String> chosen) {
        List<Map<String, Object>> shown = new ArrayList<>();
        for (Option option : list) {
            String own = id + ":" + (shown.size() + 1);
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("id", own);
            fields.put("text", option.text());
            fields.put("value", option.value());
            fields.put("selected", option.members() == null && chosen.contains(option.value()));
            fields.put("disabled", option.settings().is("disabled"));
            fields.put("group", option.members() != null);
            fields.put(
                    "options",
                    option.members() == null ? List.of() : option.members().shown(own, chosen));
            shown.add(fields);
        }
        return shown;
    }

    private static FieldOptions of(Frame frame) {
        return Forms.enclosing(FieldOptions.class, "<select>, <check-select> or <radio-group>", frame);
    }

    private void add(Option option, Frame frame) {
        frame.budget().spend(STEPS_PER_OPTION);
        list.add(option);
    }

    private Set<String> values(Predicate<AttributeValues> test) {
        Set<String> values = new LinkedHashSet<>();
        for (Option option : list) {
            if (option.members() != null) {
                values.addAll(option.members().values(test));
            } else if (test.test(option.settings())) {
                values.add(option.value());
            }
        }
        return values;
    }
}
