package sheaf.rpc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Enumeration;
import sheaf.logic.Frame;
import sheaf.logic.Library;
import sheaf.logic.route.Endpoint;
import sheaf.logic.route.Reply;
import sheaf.logic.route.Request;
import sheaf.logic.route.ViewPages;

/** An {@code <rpc:interface>}. It answers a POST by its methods, and any other request with their page. */
final class LogicInterface implements Endpoint {
    private static final String JSON = "application/json";
    private static final int OK = 200;
    private static final int NO_CONTENT = 204;
    private static final int UNSUPPORTED_MEDIA_TYPE = 415;

    private final Position position;
    private final String title;
    private final String doc;
    private final @Nullable DefinitionReference<Enumeration> namedErrors;
    private final List<Object> inside;

    private LogicInterface(ElementReader element) {
        position = element.position();
        title = requireNonNullElse(element.optionalLiteral("title"), "JSON-RPC");
        doc = element.doc();
        namedErrors = element.optionalReference("errors", Enumeration.class, "enum");
        inside = element.definitions();
    }

    static LogicInterface read(ElementReader element) {
        var read = new LogicInterface(element);
        element.checkLast(read::methods);
        element.checkLast(read::errors);
        return read;
    }

    @Override
    public Reply answer(Request request, Frame caller) {
        Frame frame = caller.within(this);
        List<Method> methods = methods(frame.library()).stream()
                .map(method -> method.bind(frame))
                .toList();
        if (!request.method().equals("POST")) {
            var page = new InterfacePage(doc, methods, errors(frame.library()));
            ViewPages pages = requireNonNull(frame.enclosing(ViewPages.class));
            return new Reply.Page(OK, pages.render(InterfacePage.TEMPLATE, title, page.variables(request.path())));
        }
        // No page on another site can send this type without the browser asking first, so it stands in for a CSRF
        // token.
        if (!request.mediaType().equals(JSON)) {
            return new Reply.Refusal(UNSUPPORTED_MEDIA_TYPE, "A call must have the Content-Type " + JSON + ".");
        }
        return new Service(methods, line -> frame.host().log(position, line))
                .answer(request.body())
                .map(reply -> new Reply.Data(OK, JSON, reply))
                .orElseGet(() -> new Reply.Data(NO_CONTENT, JSON, ""));
    }

    /** The values of the enum that the attribute {@code errors} names, or else of those inside. */
    List<ErrorCode> errors(Library library) {
        List<?> enums = namedErrors != null ? List.of(namedErrors.get(library)) : inside;
        List<ErrorCode> codes = new ArrayList<>();
        for (Object each : enums) {
            if (each instanceof Enumeration errors) {
                errors.values()
                        .forEach(value -> codes.add(new ErrorCode(value.id(), value.label(), value.description())));
            }
        }
        return codes;
    }

    /** Those inside, and those elsewhere that name this interface. A higher layer's method replaces a lower one's. */
    Collection<LogicMethod> methods(Library library) {
        Map<String, LogicMethod> byName = new LinkedHashMap<>();
        for (LogicMethod method : library.all(LogicMethod.class)) {
            DefinitionReference<LogicInterface> owner = method.owner();
            if (owner == null ? inside.contains(method) : equals(owner.get(library))) {
                LogicMethod rival = byName.putIfAbsent(method.name(), method);
                if (rival != null && rival.layer().equals(method.layer())) {
                    throw new SiteException(
                            method.position(),
                            "the method \"" + method.name() + "\" is defined already, at " + rival.position(),
                            "Rename one of them.");
                }
            }
        }
        return byName.values();
    }
}
