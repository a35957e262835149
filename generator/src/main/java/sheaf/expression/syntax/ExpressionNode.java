package sheaf.expression.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Truth;

/** A part of a parsed expression that has a value of its own. */
sealed interface ExpressionNode
        permits ExpressionNode.Constant,
                ExpressionNode.Name,
                ExpressionNode.RootName,
                ExpressionNode.ListOf,
                ExpressionNode.DictionaryOf,
                ExpressionNode.Not,
                ExpressionNode.Choice,
                Chain {
    @Nullable
    Object evaluate(Scope scope);

    record Constant(@Nullable Object value) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return value;
        }
    }

    record Name(String name) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return scope.lookup(name);
        }
    }

    record RootName(String name) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return scope.root(name);
        }
    }

    record ListOf(List<ExpressionNode> items) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope) {
            scope.environment().budget().makeItems(items.size());
            List<@Nullable Object> list = new ArrayList<>(items.size());
            for (ExpressionNode item : items) {
                list.add(item.evaluate(scope));
            }
            return list;
        }
    }

    record DictionaryOf(List<ExpressionNode> keys, List<ExpressionNode> values) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope) {
            scope.environment().budget().makeEntries(keys.size());
            Map<@Nullable Object, @Nullable Object> dictionary = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                dictionary.put(
                        Dictionaries.key(keys.get(i).evaluate(scope)),
                        values.get(i).evaluate(scope));
            }
            return dictionary;
        }
    }

    record Not(ExpressionNode operand) implements ExpressionNode {
        @Override
        public Object evaluate(Scope scope) {
            return !Truth.of(operand.evaluate(scope));
        }
    }

    record Choice(ExpressionNode test, ExpressionNode ifTrue, ExpressionNode ifFalse) implements ExpressionNode {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return (Truth.of(test.evaluate(scope)) ? ifTrue : ifFalse).evaluate(scope);
        }
    }
}
