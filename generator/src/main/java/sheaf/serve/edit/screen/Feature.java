package sheaf.serve.edit.screen;

import java.util.List;
import sheaf.rpc.Method;

/** A part of the editor. No two methods or screens, of any features, run at once. */
public interface Feature {
    List<Method> methods();

    default List<Screen> screens() {
        return List.of();
    }
}
