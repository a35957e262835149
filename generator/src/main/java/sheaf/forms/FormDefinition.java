package sheaf.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.logic.Body;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Frame;
import sheaf.logic.Library;

/** A {@code <form>}: statements that make a form object each time that they run. */
final class FormDefinition {
    /** What a name may start with, to tell a form's from a view's. */
    static final String PREFIX = "form.";

    /** The attributes that whoever asks for a form may give anew. */
    static final List<String> OVERRIDES = List.of("legend", "style", "template", "action");

    private static final int MAX_BASES = 100;

    private final String name;
    private final Attributes attributes;
    private final @Nullable DefinitionReference<FormDefinition> base;
    private final Body body;
    private final Position position;

    FormDefinition(ElementReader element) {
        String docname = element.optionalLiteral("docname");
        String typed = docname != null ? docname : element.literal("libname");
        name = typed.startsWith(PREFIX) ? typed.substring(PREFIX.length()) : typed;
        List<String> names = new ArrayList<>(OVERRIDES);
        names.addAll(
                AttributeValues.words("name id class method enctype csrf netlify honeypot novalidate autocomplete"));
        attributes = new Attributes(element, names);
        base = element.optionalReference("extends", FormDefinition.class, "form");
        body = element.body();
        position = element.position();
        element.checkLast(this::lineage);
    }

    /**
     * A new form object, not yet bound.
     *
     * @param frame holds the form's parameters
     * @param source gives the fields their first values
     */
    Form make(Frame frame, AttributeValues overrides, @Nullable Object source, PageForms page) {
        var form = new Form(position, page, frame.budget());
        for (FormDefinition each : lineage(frame.library())) {
            // A name that two forms shared would not tell which of them was sent.
            form.configure(AttributeValues.NONE.with("name", each.name).with(each.attributes.evaluate(frame)), frame);
            each.body.call(form.inside(frame));
        }
        form.configure(overrides, frame);
        form.validation().checkFieldNames();
        form.entries().values().forEach(entry -> entry.populate(source, frame));
        form.validation().setScope(frame);
        return form;
    }

    /** The forms that it extends, from the first, and then itself. */
    private Deque<FormDefinition> lineage(Library library) {
        Deque<FormDefinition> lineage = new ArrayDeque<>();
        for (FormDefinition each = this; each != null; each = each.base == null ? null : each.base.get(library)) {
            if (lineage.size() > MAX_BASES) {
                throw SiteException.limit(
                        position,
                        "this form extends itself, or more than the limit of " + MAX_BASES + " others",
                        "Follow its extends from form to form, and end the chain.");
            }
            lineage.addFirst(each);
        }
        return lineage;
    }
}
