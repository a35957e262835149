package sheaf.logic.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;

/** Gathers what the statements that run within it have to show, in order. */
public final class Children {
    /** A node costs a template when it is shown. */
    private static final int STEPS_PER_CHILD = 100;

    private final List<Object> items = new ArrayList<>();
    private final Map<String, Object> variables;

    /** The templates of the nodes in it, at any depth, see these variables. */
    public Children(Map<String, Object> variables) {
        this.variables = variables;
    }

    /** The innermost one. Throws {@link ValueException} if there is none. */
    public static Children of(Frame frame) {
        Children children = frame.enclosing(Children.class);
        if (children == null) {
            throw new ValueException("there is nothing here to show this in", "Move it into a <form> or a <content>.");
        }
        return children;
    }

    /** Adds a {@link Renderable}, or any value to print. */
    public void add(Object item, Frame frame) {
        frame.budget().spend(STEPS_PER_CHILD);
        items.add(item);
    }

    /** A view that follows later additions. */
    public List<Object> items() {
        return Collections.unmodifiableList(items);
    }

    Map<String, Object> variables() {
        return variables;
    }
}
