package sheaf.expression.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.modifier.Modifier;
import sheaf.expression.syntax.Chain.Link;
import sheaf.expression.syntax.ExpressionParser.Context;
import sheaf.expression.value.Numbers;
import sheaf.expression.value.Printer;

/** Parses what stands between operators: a literal, name or bracket, with its modifiers, fields and indexes. */
final class OperandParser {
    private static final ExpressionNode NONE = new ExpressionNode.Constant(null);
    private static final ExpressionNode NO_ARGUMENTS = new ExpressionNode.Constant(Map.of());
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in", "is");
    private static final String VALUE_HINT = "A value is a name, a number, text in quotes, a list or a dictionary.";

    private final Cursor in;
    private final ExpressionParser parser;

    OperandParser(Cursor in, ExpressionParser parser) {
        this.in = in;
        this.parser = parser;
    }

    /** An operand with the signs and modifiers before it, which apply from right to left. */
    ExpressionNode unary(Context context) {
        List<Link> prefixes = new ArrayList<>();
        while (true) {
            in.skipSpaces();
            int start = in.offset();
            Step prefix = prefix(context);
            if (prefix == null) {
                break;
            }
            prefixes.add(new Link(prefix, in.position(start)));
        }
        ExpressionNode first = seesPair() ? pairs(context) : primary();
        List<Link> links = postfixes(true);
        Collections.reverse(prefixes);
        links.addAll(prefixes);
        return Chain.of(first, links);
    }

    /** What follows {@code |}: a filter and its arguments. */
    Step filter() {
        ExpressionNode filter = Chain.of(primary(), postfixes(false));
        return new Step.Pipe(filter, in.peek() == '(' ? parenthesized(NO_ARGUMENTS) : NO_ARGUMENTS);
    }

    private @Nullable Step prefix(Context context) {
        char c = in.peek();
        if ((c == '-' && !in.sees("-%}")) || c == '+') {
            in.advance(1);
            return new Step.Sign(c == '-');
        }
        int start = in.offset();
        String name = Character.isLetter(c) ? in.name() : "";
        if (!name.isEmpty() && in.peek() == ':' && in.peek(1) != ':') {
            Modifier modifier = Modifiers.named(name);
            boolean colonAwaited = context == Context.BEFORE_COLON || context == Context.INDEX;
            boolean operandFollows = !Character.isWhitespace(in.peek(1)) && in.peek(1) != ']';
            if (modifier != null && (operandFollows || !colonAwaited)) {
                in.advance(1);
                return new Step.Modify(modifier);
            }
            if (!colonAwaited) {
                throw in.fault(
                        start,
                        "there is no modifier " + Printer.excerpt(name),
                        Spelling.suggest(name, Modifiers.names(), "The manual lists them under Modifiers."));
            }
        }
        in.moveTo(start);
        return null;
    }

    private List<Link> postfixes(boolean calls) {
        List<Link> links = new ArrayList<>();
        while (true) {
            int start = in.offset();
            Step step;
            if (in.peek() == '.' && Cursor.isNamePart(in.peek(1))) {
                in.advance(1);
                step = new Step.Member(in.name());
            } else if (in.peek() == '[') {
                step = index();
            } else if (in.peek() == '(' && calls) {
                step = new Step.Call(parenthesized(NO_ARGUMENTS));
            } else {
                return links;
            }
            links.add(new Link(step, in.position(start)));
        }
    }

    private ExpressionNode primary() {
        char c = in.skipSpaces();
        if (Numbers.isDigit(c) || (c == '.' && Numbers.isDigit(in.peek(1)))) {
            return new ExpressionNode.Constant(LiteralParser.number(in));
        }
        if (c == '.' && Cursor.isNamePart(in.peek(1))) {
            in.advance(1);
            return rootName();
        }
        return switch (c) {
            case '"', '\'' -> new ExpressionNode.Constant(LiteralParser.string(in));
            case '/' -> new ExpressionNode.Constant(LiteralParser.regex(in));
            case '(' -> parenthesized(new ExpressionNode.ListOf(List.of()));
            case '[' -> list();
            case '{' -> dictionary();
            case '`' -> function();
            default -> in.take(ItemScope.ITEM) ? new ExpressionNode.Name(ItemScope.ITEM) : word();
        };
    }

    /** A setting's key may hold hyphens. Settings are text, so no subtraction can be meant. */
    private ExpressionNode rootName() {
        String name = in.name();
        var root = new ExpressionNode.RootName(name);
        if (!name.equals("settings") || in.peek() != '.' || !Cursor.isNamePart(in.peek(1))) {
            return root;
        }
        Position position = in.position();
        int start = in.offset() + 1;
        do {
            in.advance(1);
            in.name();
        } while (in.peek() == '-' && Character.isLetter(in.peek(1)));
        return Chain.of(root, List.of(new Link(new Step.Member(in.since(start)), position)));
    }

    private ExpressionNode word() {
        int start = in.offset();
        String name = in.name();
        if (name.isEmpty() || KEYWORDS.contains(name)) {
            in.moveTo(start);
            throw in.expected("a value", in.peek() == '!' ? "To reverse a test, write not." : VALUE_HINT);
        }
        return switch (name) {
            case "True", "true", "yes" -> new ExpressionNode.Constant(true);
            case "False", "false", "no" -> new ExpressionNode.Constant(false);
            case "None" -> NONE;
            default -> new ExpressionNode.Name(name);
        };
    }

    /** Whether a key and a single {@code =} come next. */
    private boolean seesPair() {
        int start = in.offset();
        boolean pair = key() != null && in.skipSpaces() == '=' && in.peek(1) != '=';
        in.moveTo(start);
        return pair;
    }

    private @Nullable String key() {
        char c = in.skipSpaces();
        if (Cursor.isQuote(c)) {
            return LiteralParser.string(in);
        }
        return in.seesNamePart() && !Numbers.isDigit(c) ? in.name() : null;
    }

    private ExpressionNode pairs(Context context) {
        List<ExpressionNode> keys = new ArrayList<>();
        List<ExpressionNode> values = new ArrayList<>();
        int end;
        do {
            keys.add(new ExpressionNode.Constant(key()));
            in.take("=");
            values.add(parser.value(context));
            end = in.offset();
        } while (in.take(",") && seesPair());
        // A comma before the closing parenthesis belongs to the pairs. Any other belongs to a list around them.
        if (in.skipSpaces() != ')') {
            in.moveTo(end);
        }
        return new ExpressionNode.DictionaryOf(keys, values);
    }

    private ExpressionNode parenthesized(ExpressionNode ifEmpty) {
        int start = open();
        ExpressionNode inner = in.skipSpaces() == ')' ? ifEmpty : parser.commaList(Context.BRACKETS);
        close(start, ")");
        return inner;
    }

    private ExpressionNode list() {
        int start = open();
        List<ExpressionNode> items = new ArrayList<>();
        while (seesItem(']', items.isEmpty())) {
            items.add(parser.value(Context.BRACKETS));
        }
        close(start, "]");
        return new ExpressionNode.ListOf(items);
    }

    private ExpressionNode dictionary() {
        int start = open();
        List<ExpressionNode> keys = new ArrayList<>();
        List<ExpressionNode> values = new ArrayList<>();
        while (seesItem('}', keys.isEmpty())) {
            keys.add(parser.value(Context.BEFORE_COLON));
            if (!in.take(":")) {
                throw in.expected("\":\"", "A dictionary is written {'key': value}, or key=value with no braces.");
            }
            values.add(parser.value(Context.BRACKETS));
        }
        close(start, "}");
        return new ExpressionNode.DictionaryOf(keys, values);
    }

    /** Moves past the comma before an item, and says whether an item follows. */
    private boolean seesItem(char closer, boolean first) {
        return (first || in.take(",")) && in.skipSpaces() != closer && !in.atEnd();
    }

    private ExpressionNode function() {
        int start = open();
        SyntaxTree body = parser.expression(Context.BRACKETS);
        String source = in.since(start + 1);
        close(start, "`");
        return new ExpressionNode.Constant(new LambdaExpression(body, source));
    }

    private Step index() {
        int start = open();
        ExpressionNode first = in.skipSpaces() == ':' ? NONE : parser.value(Context.INDEX);
        Step step =
                in.take(":") ? new Step.Slice(first, bound(), in.take(":") ? bound() : NONE) : new Step.Index(first);
        close(start, "]");
        return step;
    }

    private ExpressionNode bound() {
        char c = in.skipSpaces();
        return c == ':' || c == ']' ? NONE : parser.value(Context.INDEX);
    }

    private int open() {
        in.advance(1);
        return in.offset() - 1;
    }

    private void close(int start, String closer) {
        if (in.take(closer)) {
            return;
        }
        if (in.atEnd()) {
            throw in.fault(
                    start, "this " + in.since(start).charAt(0) + " is never closed", "End it with " + closer + ".");
        }
        throw in.expected("\"" + closer + "\"", "Look for a missing comma, operator or bracket before this.");
    }
}
