package sheaf.expression.syntax;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Filter;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.modifier.Modifier;
import sheaf.expression.operation.Arithmetic;
import sheaf.expression.operation.Members;
import sheaf.expression.operation.Slicing;
import sheaf.expression.value.Kinds;
import sheaf.expression.value.Lambda;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Operator;
import sheaf.expression.value.Printer;
import sheaf.expression.value.Truth;

/** An operation on the value that has been worked out so far. */
interface Step {
    @Nullable
    Object apply(@Nullable Object value, Scope scope);

    record Member(String name) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return Members.named(value, name, scope);
        }
    }

    record Index(ExpressionNode key) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return Members.keyed(value, key.evaluate(scope), scope);
        }
    }

    record Slice(ExpressionNode start, ExpressionNode stop, ExpressionNode stride) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return Slicing.of(start.evaluate(scope), stop.evaluate(scope), stride.evaluate(scope))
                    .cut(value, scope.environment().budget());
        }
    }

    record Call(ExpressionNode argument) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            if (value instanceof Lambda function) {
                return function.call(argument.evaluate(scope), scope);
            }
            throw new ValueException(
                    "cannot call " + Kinds.of(value),
                    "Only a function in backticks can be called. A modifier takes a colon, as in len:items.");
        }
    }

    record Sign(boolean negative) implements Step {
        @Override
        public Object apply(@Nullable Object value, Scope scope) {
            if (value instanceof Duration span) {
                return negative ? span.negated() : span;
            }
            Number number = Numbers.require(value);
            return negative ? Numbers.negate(number) : number;
        }
    }

    record Modify(Modifier modifier) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return modifier.apply(value, scope);
        }
    }

    record Calculate(Operator operator, ExpressionNode right) implements Step {
        @Override
        public Object apply(@Nullable Object value, Scope scope) {
            return Arithmetic.apply(operator, value, right.evaluate(scope), scope);
        }
    }

    record And(ExpressionNode right) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return Truth.of(value) ? right.evaluate(scope) : value;
        }
    }

    record Or(ExpressionNode right) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            return Truth.of(value) ? value : right.evaluate(scope);
        }
    }

    /** A run such as {@code a < b <= c}, which holds if each pair does. */
    record Compare(List<Comparison> comparisons) implements Step {
        @Override
        public Object apply(@Nullable Object value, Scope scope) {
            Object left = value;
            for (int i = 0; i < comparisons.size(); i++) {
                Comparison comparison = comparisons.get(i);
                Object right = comparison.right().evaluate(scope);
                if (!comparison.holds(left, right, scope)) {
                    return false;
                }
                left = right;
            }
            return true;
        }
    }

    record Pipe(ExpressionNode filter, ExpressionNode arguments) implements Step {
        @Override
        public @Nullable Object apply(@Nullable Object value, Scope scope) {
            Filter found = find(filter.evaluate(scope), scope.environment());
            Object given = arguments.evaluate(scope);
            if (!(given instanceof Map<?, ?> pairs)) {
                throw new ValueException(
                        "the arguments of a filter need names", "Write them as in value|\"repeat\"(count=3).");
            }
            Map<String, @Nullable Object> named = new LinkedHashMap<>();
            pairs.forEach((name, argument) -> named.put(Printer.text(name), argument));
            return found.apply(value, named, scope);
        }

        private static Filter find(@Nullable Object filter, Environment environment) {
            if (filter instanceof Filter given) {
                return given;
            }
            if (!(filter instanceof String name)) {
                throw new ValueException(
                        "expected a filter after |, but found " + Kinds.of(filter),
                        "Put a filter's name in quotes: value|\"name\". A modifier goes before its value: upper:value.");
            }
            return environment.filter(name).orElseThrow(() -> unknown(name, environment));
        }

        private static ValueException unknown(String name, Environment environment) {
            String hint = Modifiers.named(name) != null
                    ? "It is a modifier, which goes before its value: " + name + ":value."
                    : Spelling.suggest(name, environment.filterNames(), "Check its name.");
            return new ValueException("there is no filter " + Printer.excerpt(name), hint);
        }
    }
}
