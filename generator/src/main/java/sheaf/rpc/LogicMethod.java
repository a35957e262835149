package sheaf.rpc;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Body;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Frame;
import sheaf.text.Json;

/**
 * An {@code <rpc:method>}.
 *
 * @param owner the interface that it names; null if it stands inside its own
 */
record LogicMethod(
        Position position,
        String layer,
        String name,
        @Nullable DefinitionReference<LogicInterface> owner,
        String doc,
        List<Parameter<?>> parameters,
        Body body) {
    static LogicMethod read(ElementReader element) {
        String name = element.literal("name");
        if (name.startsWith("rpc.")) {
            element.fault("names that start with \"rpc.\" are kept for JSON-RPC itself", "Choose another.");
        }
        boolean inside = element.isInside(RpcElements.INTERFACE);
        DefinitionReference<LogicInterface> owner =
                inside ? null : element.optionalReference("interface", LogicInterface.class, "interface");
        if (!inside && owner == null) {
            element.fault(
                    "this method has no interface",
                    "Put it inside an <rpc:interface>, or name one with interface=\"...\".");
        }
        Set<String> names = new HashSet<>();
        return new LogicMethod(
                element.position(),
                element.layer(),
                name,
                owner,
                (requireNonNullElse(element.optionalLiteral("description"), "") + "\n\n" + element.doc()).strip(),
                element.children(RpcElements.PARAMETER, child -> parameter(child, names)),
                element.body());
    }

    /** The method as it runs for one request. All the calls of a batch share that request's budget. */
    Method bind(Frame request) {
        return new Method(name, doc, parameters, call -> {
            try {
                return Values.plain(body.call(request.callee(call.values())), request.budget());
            } catch (ValueException e) {
                throw e.at(position);
            }
        });
    }

    private static Parameter<?> parameter(ElementReader element, Set<String> taken) {
        List<String> types = ParameterType.ALL.stream().map(ParameterType::name).toList();
        ParameterType<?> type =
                ParameterType.ALL.get(types.indexOf(element.choice("type", types, ParameterType.ANYTHING.name())));
        String name = element.literal("name");
        if (!taken.add(name)) {
            element.fault("the method has the parameter \"" + name + "\" already", "Give this one another name.");
        }
        return parameter(element, name, type);
    }

    private static <T> Parameter<T> parameter(ElementReader element, String name, ParameterType<T> type) {
        String doc = (element.doc() + " " + element.prose()).strip();
        String typed = element.optionalLiteral("default");
        if (element.flag("required", false) && typed == null) {
            return Parameter.required(name, type, doc);
        }
        Object given = typed == null || type.equals(ParameterType.STRING) ? typed : fallback(typed);
        T fallback = type.cast(given);
        if (given != null && fallback == null) {
            element.fault("the default of \"" + name + "\" is not " + type.description(), "Write it as JSON.");
        }
        return Parameter.optional(name, type, fallback, doc);
    }

    /** JSON, or a word that expressions know, or else the text itself. */
    private static @Nullable Object fallback(String typed) {
        try {
            return switch (typed) {
                case "yes", "True" -> true;
                case "no", "False" -> false;
                case "None" -> null;
                default -> Json.read(typed);
            };
        } catch (Json.Malformed e) {
            return typed;
        }
    }
}
