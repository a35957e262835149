package sheaf.logic;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.logic.xml.Name;

/** An {@code <if>}, with each {@code <elif>} and {@code <else>} that follows it. */
record Choice(List<Branch> branches) implements Statement {
    private static final Name IF = Vocabulary.core("if");
    private static final Name ELIF = Vocabulary.core("elif");
    private static final Name ELSE = Vocabulary.core("else");
    static final List<Name> NAMES = List.of(IF, ELIF, ELSE);

    /** It is taken if its {@code if} and its {@code test} both hold. */
    private record Branch(
            @Nullable Expression condition, @Nullable Expression test, Body body, int cost) {
        boolean holds(Frame frame) {
            frame.budget().spend(cost);
            return (condition == null || condition.test(frame)) && (test == null || test.test(frame));
        }
    }

    static boolean isPart(Name name) {
        return NAMES.contains(name);
    }

    /** Takes the other branches from the elements that follow the first. */
    static Choice read(ElementReader first, Deque<ElementReader> rest) {
        if (!is(first, IF)) {
            first.fault(first.element() + " follows no <if>", "Put it straight after the </if> or </elif>.");
        }
        List<Branch> branches = new ArrayList<>(List.of(branch(first)));
        boolean open = !is(first, ELSE);
        while (open && !rest.isEmpty() && (is(rest.getFirst(), ELIF) || is(rest.getFirst(), ELSE))) {
            open = is(rest.getFirst(), ELIF);
            branches.add(branch(rest.pop()));
        }
        return new Choice(branches);
    }

    @Override
    public Flow run(Frame frame) {
        for (Branch branch : branches) {
            if (branch.holds(frame)) {
                return branch.body().run(frame);
            }
        }
        return Flow.NEXT;
    }

    private static Branch branch(ElementReader element) {
        var branch = new Branch(
                element.optionalExpression("if"),
                is(element, ELSE) ? null : element.expression("test"),
                element.body(),
                Compiler.cost(element.element()));
        element.finish();
        return branch;
    }

    private static boolean is(ElementReader element, Name name) {
        return element.element().name().equals(name);
    }
}
