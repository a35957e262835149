package sheaf.template.tag;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;

/** The tag {@code if}. Its branches are a list, so no number of them deepens the stack. */
record IfTag(List<Branch> branches, @Nullable TemplateBody otherwise) implements TemplateNode {
    record Branch(Expression test, TemplateBody body) {}

    static IfTag parse(TagReader tag) {
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(new Branch(tag.expression(), tag.body("elif", "else")));
        } while (tag.endedAt("elif"));
        return new IfTag(branches, tag.endedAt("else") ? tag.body() : null);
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
