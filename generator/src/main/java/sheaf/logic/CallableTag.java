package sheaf.logic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.ValueException;
import sheaf.logic.xml.Name;

/** A {@code <tag>}: statements that an element of its name calls, and that a chunk of its name is passed through. */
public final class CallableTag implements CustomTag {
    static final Name ELEMENT = Vocabulary.core("tag");

    private final Name name;
    private final Signature signature;

    /** Set once while the library is read. A body may call any tag, its own too, so all signatures come first. */
    private Body body = new Body(List.of());

    CallableTag(ElementReader element) {
        name = CustomTag.readName(element);
        signature = Signature.read(element, Set.of("dst", "from", "if"));
    }

    static Statement readCall(ElementReader element, CustomTags tags) {
        String from = element.optionalLiteral("from");
        if (!(tags.find(element.element().name(), from) instanceof CallableTag tag)) {
            throw new ValueException(
                    "\"" + from + "\" has no tag " + element.element(),
                    "Give the name of the theme that has it, or \"site\".");
        }
        Signature.Use use = tag.signature.use(element);
        Arguments lets = element.lets();
        VariablePath destination = element.optionalDestination("dst");
        Position position = element.position();
        return frame -> {
            Map<String, @Nullable Object> arguments = lets.evaluate(frame);
            arguments.putAll(use.evaluate(frame));
            try {
                frame.store(destination, tag.body.callFrom(position, frame.callee(arguments)));
            } catch (Rejection e) {
                throw e.at(position);
            }
            return Flow.NEXT;
        };
    }

    @Override
    public Name name() {
        return name;
    }

    /**
     * Checks and converts a chunk's variables, and adds the defaults. Their text is never evaluated.
     *
     * @param places gives the place of a variable, or the chunk's own for one that it lacks
     * @param free the variables that any chunk may have
     */
    public Map<String, @Nullable Object> convert(
            Map<String, String> variables, Set<String> free, Function<String, Position> places, Frame frame) {
        List<String> known =
                signature.parameters().stream().map(TagParameter::name).toList();
        for (String variable : variables.keySet()) {
            if (!known.contains(variable) && !free.contains(variable)) {
                String hint = known.isEmpty() ? "It takes none." : "It takes " + String.join(", ", known) + ".";
                throw new SiteException(
                        places.apply(variable),
                        "the chunk " + name.local() + " has no variable \"" + variable + "\"",
                        Spelling.suggest(variable, known, hint));
            }
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>(variables);
        for (TagParameter parameter : signature.parameters()) {
            try {
                values.put(parameter.name(), convert(parameter, variables.get(parameter.name()), frame));
            } catch (ValueException e) {
                Diagnostic fault = e.at(places.apply(parameter.name())).diagnostic();
                throw new SiteException(fault.withHint(fault.hint() + parameter.explanation()));
            }
        }
        return values;
    }

    /** What the tag returns, given a frame that holds its variables. It may throw a {@link Rejection}. */
    public @Nullable Object call(Frame frame) {
        return body.call(frame);
    }

    void define(Body statements) {
        body = statements;
    }

    private @Nullable Object convert(TagParameter parameter, @Nullable String text, Frame frame) {
        if (text == null && parameter.required()) {
            throw new ValueException(
                    "the chunk " + name.local() + " needs the variable \"" + parameter.name() + "\"",
                    "Add the line {.." + parameter.name() + "=...} under a chunk, or {" + parameter.name()
                            + "=...} after a component.");
        }
        return text == null ? parameter.fallback().in(frame) : parameter.convert(text);
    }
}
