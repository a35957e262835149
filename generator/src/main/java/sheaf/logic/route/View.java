package sheaf.logic.route;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.Body;
import sheaf.logic.DefinitionReference;
import sheaf.logic.ElementReader;
import sheaf.logic.Frame;
import sheaf.logic.Text;
import sheaf.logic.content.ContentDefinition;
import sheaf.logic.content.ContentOutline;

/** A {@code <view>}: statements that run for a request, and then a template that sees their variables. */
record View(
        Body body,
        Text template,
        Text title,
        @Nullable DefinitionReference<ContentDefinition> content,
        Position position)
        implements Endpoint {
    private static final int OK = 200;

    static View read(ElementReader element) {
        return new View(
                element.body(),
                requireNonNullElse(element.optionalText("template"), Text.EMPTY),
                requireNonNullElse(element.optionalText("title"), Text.EMPTY),
                element.optionalReference("content", ContentDefinition.class, "content"),
                element.position());
    }

    @Override
    public Reply answer(Request request, Frame caller) {
        Frame frame = caller.within(this);
        try {
            if (body.call(frame) instanceof Map<?, ?> returned) {
                returned.forEach((name, value) -> frame.set(Values.text(name), value));
            }
            return new Reply.Page(OK, page(frame));
        } catch (EarlyReply early) {
            return early.reply();
        } catch (ValueException e) {
            throw e.at(position);
        }
    }

    private String page(Frame frame) {
        String path = template.evaluate(frame);
        String heading = title.evaluate(frame);
        if (content != null) {
            ContentOutline outline = content.get(frame).build(frame);
            path = path.isEmpty() ? outline.template() : path;
            heading = heading.isEmpty() ? outline.text() : heading;
            frame.set("content", outline);
            frame.set("sections", outline.field("sections"));
        }
        return requireNonNull(frame.enclosing(ViewPages.class)).render(path, heading, frame.variables());
    }
}
