package sheaf.forms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Fields;
import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;
import sheaf.logic.Interpreter;
import sheaf.logic.route.Request;

/** The forms of one page or request, which templates see as {@code forms}. It belongs to one thread. */
public final class PageForms implements Fields {
    private static final String IN_VIEW = "in_view";

    private final Supplier<Interpreter> logic;
    private final Runnable onClaim;
    private final Map<String, Integer> claims = new HashMap<>();
    private final Map<FormDefinition, Form> inView = new LinkedHashMap<>();

    /**
     * Runs no logic until a form is asked for.
     *
     * @param onClaim hears when a form takes its id, which depends on the forms that the page has shown before
     */
    public PageForms(Supplier<Interpreter> logic, Runnable onClaim) {
        this.logic = logic;
        this.onClaim = onClaim;
    }

    /** The form that the variables of a chunk name. The rest of them are its parameters. */
    public Object ofChunk(Map<String, String> variables, Position position) {
        try {
            String name = variables.get("name");
            if (name == null) {
                throw new ValueException(
                        "the chunk form needs the variable \"name\"", "Add the line {..name=...} under this one.");
            }
            Map<String, Object> overrides = new LinkedHashMap<>(variables);
            overrides.keySet().retainAll(FormDefinition.OVERRIDES);
            return named(name, variables, new AttributeValues(overrides));
        } catch (ValueException e) {
            throw e.at(position);
        }
    }

    /** Binds and checks a form, which the page then shows wherever it asks for such a form. */
    public SentForm receive(String name, Request request) {
        Frame frame = logic.get().frame(Map.of());
        FormDefinition definition = definition(name, frame);
        Form form = definition.make(frame, AttributeValues.NONE, null, this);
        form.bind(request);
        keep(definition, form);
        return new SentForm(form);
    }

    /** A name that no form has is a fault, since a form that is missing from a page is easily overlooked. */
    @Override
    public Object field(String name) {
        return name.equals(IN_VIEW) ? List.copyOf(inView.values()) : named(name, Map.of(), AttributeValues.NONE);
    }

    @Override
    public List<String> names() {
        return logic.get().frame(Map.of()).library().names(FormDefinition.class);
    }

    @Override
    public String identity() {
        return "forms";
    }

    /** Those of the page that logic is running for. */
    static PageForms of(Frame frame) {
        if (frame.root("forms") instanceof PageForms forms) {
            return forms;
        }
        throw new ValueException("there is no page here to make a form for", "Use it in a site.");
    }

    /** Keeps a view's form, so that the page shows that one, with its errors, wherever it asks for such a form. */
    void keep(FormDefinition definition, Form form) {
        inView.put(definition, form);
    }

    /** An id like the given one that no form of the page has had. */
    String claim(String id) {
        onClaim.run();
        int count = claims.merge(id, 1, Integer::sum);
        return count == 1 ? id : id + "~" + count;
    }

    private Form named(String name, Map<String, String> parameters, AttributeValues overrides) {
        Frame frame = logic.get().frame(parameters);
        FormDefinition definition = definition(name, frame);
        Form kept = inView.get(definition);
        if (kept == null) {
            return definition.make(frame, overrides, null, this);
        }
        kept.configure(overrides, frame);
        return kept;
    }

    private FormDefinition definition(String name, Frame frame) {
        FormDefinition definition = frame.library().find(FormDefinition.class, name);
        if (definition == null) {
            definition = frame.library().find(FormDefinition.class, FormDefinition.PREFIX + name);
        }
        if (definition == null) {
            throw new ValueException(
                    "there is no form \"" + name + "\"",
                    Spelling.suggest(name, names(), "Define it in logic/, with this name as its libname."));
        }
        return definition;
    }
}
