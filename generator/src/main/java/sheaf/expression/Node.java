package sheaf.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a parsed expression that has a value of its own. */
sealed interface Node
        permits Node.Constant, Node.Name, Node.RootName, Node.ListOf, Node.DictionaryOf, Node.Not, Node.Choice, Chain {
    @Nullable
    Object evaluate(Scope scope);

    record Constant(@Nullable Object value) implements Node {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return value;
        }
    }

    record Name(String name) implements Node {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return scope.lookup(name);
        }
    }

    record RootName(String name) implements Node {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return scope.root(name);
        }
    }

    record ListOf(List<Node> items) implements Node {
        @Override
        public Object evaluate(Scope scope) {
            scope.environment().budget().makeItems(items.size());
            List<@Nullable Object> list = new ArrayList<>(items.size());
            for (Node item : items) {
                list.add(item.evaluate(scope));
            }
            return list;
        }
    }

    record DictionaryOf(List<Node> keys, List<Node> values) implements Node {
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

    record Not(Node operand) implements Node {
        @Override
        public Object evaluate(Scope scope) {
            return !Truth.of(operand.evaluate(scope));
        }
    }

    record Choice(Node test, Node ifTrue, Node ifFalse) implements Node {
        @Override
        public @Nullable Object evaluate(Scope scope) {
            return (Truth.of(test.evaluate(scope)) ? ifTrue : ifFalse).evaluate(scope);
        }
    }
}
