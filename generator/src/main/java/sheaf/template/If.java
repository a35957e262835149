package sheaf.template;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;

/** The tag {@code if}. Its branches are a list, so no number of them deepens the stack. */
record If(List<Branch> branches, @Nullable Body otherwise) implements Node {
    record Branch(Expression test, Body body) {}

    static If parse(TagReader tag) {
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(new Branch(tag.expression(), tag.body("elif", "else")));
        } while (tag.endedAt("elif"));
        return new If(branches, tag.endedAt("else") ? tag.body() : null);
    }

    @Override
    public void render(Rendering rendering) {
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            if (branch.test.test(rendering)) {
                branch.body.render(rendering);
                return;
            }
        }
        if (otherwise != null) {
            otherwise.render(rendering);
        }
    }
}
