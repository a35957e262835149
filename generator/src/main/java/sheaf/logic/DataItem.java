package sheaf.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.expression.Expression;
import sheaf.logic.xml.Name;

/** One use of a data tag. Its condition and its attributes are worked out each time that it is read. */
public record DataItem(
        Name tag,
        String layer,
        Position position,
        int cost,
        @Nullable Expression condition,
        Signature.Use attributes) {
    /** The items whose conditions hold, in one layer or in all. They see no variables. */
    public static List<Map<String, @Nullable Object>> all(Name tag, @Nullable String layer, Frame caller) {
        Frame frame = caller.callee(Map.of());
        List<Map<String, @Nullable Object>> found = new ArrayList<>();
        for (DataItem item : frame.library().tags().items(tag)) {
            frame.budget().spend(item.cost);
            if (layer == null || layer.equals(item.layer)) {
                frame.interpreter()
                        .nested(item.position, Interpreter.LEVELS_PER_ENTRY, () -> item.evaluate(frame))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Map<String, @Nullable Object>> evaluate(Frame frame) {
        return condition == null || condition.test(frame) ? Optional.of(attributes.evaluate(frame)) : Optional.empty();
    }
}
