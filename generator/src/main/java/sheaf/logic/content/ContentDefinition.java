package sheaf.logic.content;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.ValueException;
import sheaf.logic.Body;
import sheaf.logic.ElementReader;
import sheaf.logic.Flow;
import sheaf.logic.Frame;
import sheaf.logic.Statement;
import sheaf.logic.Text;
import sheaf.logic.Vocabulary;

/** A {@code <content>}: the title and sections of a view's page. */
public final class ContentDefinition {
    private final Text template;
    private final Body body;

    private ContentDefinition(ElementReader element) {
        template = requireNonNullElse(element.optionalText("template"), Text.EMPTY);
        body = element.body();
    }

    /** Adds {@code <content>}, and the elements that show something in it or in a form. */
    public static void addTo(Vocabulary vocabulary) {
        vocabulary.definition(Vocabulary.core("content"), ContentDefinition::new);
        vocabulary.statement(Vocabulary.core("title"), ContentDefinition::title);
        vocabulary.statement(Vocabulary.core("section"), ContentDefinition::section);
        vocabulary.statement(Vocabulary.core("node"), ContentNode::read);
        vocabulary.statement(Vocabulary.core("text"), element -> showing(element.content()::evaluate));
        vocabulary.statement(Vocabulary.core("render"), element -> showing(element.expression("src")::evaluate));
    }

    /** Runs its statements with the variables of a view. */
    public ContentOutline build(Frame view) {
        var outline = new ContentOutline(template.evaluate(view));
        body.call(view.callee(view.variables()).within(outline).within(outline.section(ContentOutline.BODY)));
        return outline;
    }

    private static Statement title(ElementReader element) {
        Text title = element.content();
        return frame -> {
            outline(frame).setTitle(title.evaluate(frame).strip());
            return Flow.NEXT;
        };
    }

    private static Statement section(ElementReader element) {
        Text name = element.text("name");
        Body body = element.body();
        return frame -> body.run(frame.within(outline(frame).section(name.evaluate(frame))));
    }

    private static Statement showing(Function<Frame, @Nullable Object> value) {
        return frame -> {
            Children.of(frame).add(requireNonNullElse(value.apply(frame), ""), frame);
            return Flow.NEXT;
        };
    }

    private static ContentOutline outline(Frame frame) {
        ContentOutline outline = frame.enclosing(ContentOutline.class);
        if (outline == null) {
            throw new ValueException("this belongs to no content", "Move it into a <content>.");
        }
        return outline;
    }
}
