package sheaf.logic.route;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Arguments;
import sheaf.logic.ElementReader;
import sheaf.logic.Frame;
import sheaf.logic.Text;
import sheaf.logic.Vocabulary;
import sheaf.text.Percent;

/** Ends a view with a reply that is not its page, from however deep a call. */
public final class EarlyReply extends RuntimeException {
    private static final int FORBIDDEN = 403;

    private final transient Reply reply;

    private EarlyReply(Reply reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    /** What to throw to refuse the request in hand. */
    public static RuntimeException forbidding(String reason, Frame frame) {
        return of(new Reply.Refusal(FORBIDDEN, reason), frame);
    }

    static void addTo(Vocabulary vocabulary) {
        add(vocabulary, "redirect", EarlyReply::toRoute);
        add(vocabulary, "redirect-to", EarlyReply::toUrl);
        add(vocabulary, "not-found", element -> frame -> new Reply.NotFound());
        add(vocabulary, "forbidden", element -> {
            Text reason = element.content();
            return frame -> new Reply.Refusal(FORBIDDEN, reason.evaluate(frame).strip());
        });
    }

    Reply reply() {
        return reply;
    }

    private static RuntimeException of(Reply reply, Frame frame) {
        return frame.enclosing(View.class) != null
                ? new EarlyReply(reply)
                : new ValueException("no view is running, so this has nothing to answer", "Move it into a <view>.");
    }

    private static void add(
            Vocabulary vocabulary, String name, Function<ElementReader, Function<Frame, Reply>> reader) {
        vocabulary.statement(Vocabulary.core(name), element -> {
            Function<Frame, Reply> reply = reader.apply(element);
            return frame -> {
                throw of(reply.apply(frame), frame);
            };
        });
    }

    private static Function<Frame, Reply> toUrl(ElementReader element) {
        Text url = element.text("url");
        Expression query = element.optionalExpression("query");
        return frame -> redirect(Links.of(url.evaluate(frame), frame), query, frame);
    }

    private static Function<Frame, Reply> toRoute(ElementReader element) {
        String name = element.literal("name");
        Arguments parameters = element.lets();
        Expression query = element.optionalExpression("query");
        element.checkLast(library -> {
            Router router = Router.of(library);
            if (library.faults().isEmpty() && router.named(name) == null) {
                element.fault(
                        "there is no route \"" + name + "\"",
                        Spelling.suggest(
                                name, router.names(), "Give a <url> this name, or use <redirect-to url=\"...\"/>."));
            }
        });
        return frame -> {
            String path = requireNonNull(Router.of(frame.library()).named(name)).fill(parameters.evaluate(frame));
            return redirect(Links.of(Percent.encode(path), frame), query, frame);
        };
    }

    private static Reply redirect(String url, @Nullable Expression query, Frame frame) {
        String pairs = query == null ? "" : Values.query(query.evaluate(frame), frame.budget());
        int end = (url + "#").indexOf('#');
        String start = url.substring(0, end);
        return new Reply.Redirect(
                pairs.isEmpty() ? url : start + (start.contains("?") ? "&" : "?") + pairs + url.substring(end));
    }
}
