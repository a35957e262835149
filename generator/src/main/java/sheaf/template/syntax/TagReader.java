package sheaf.template.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;

/** Reads one tag from after its name: its arguments, and then its bodies if it has any. */
public final class TagReader {
    private final TemplateParser parser;
    private final TemplateLexer in;
    private final TagSyntax tag;
    private final Position position;
    private final boolean afterSpace;

    /** Where the opening tag, divider or end tag that is being read starts. */
    private Position current;

    private String ender = "";
    private int bodyStart;
    private int bodyEnd;
    private int expressionLength;

    /** The optional parts of a tag. */
    public record Clauses(Map<String, Expression> values, Set<String> flags) {
        public @Nullable Expression get(String word) {
            return values.get(word);
        }

        public boolean has(String flag) {
            return flags.contains(flag);
        }
    }

    /** A body as typed, and where it starts. */
    public record Raw(String text, Position start) {}

    TagReader(TemplateParser parser, TemplateLexer in, TagSyntax tag, Position position, boolean afterSpace) {
        this.parser = parser;
        this.in = in;
        this.tag = tag;
        this.position = position;
        this.afterSpace = afterSpace;
        current = position;
    }

    /** Reads the whole tag. Gives null for one that only declares something. */
    @Nullable
    TemplateNode read() {
        TemplateNode node = tag.parse(this);
        in.closeTag(current, tag.usage());
        return node;
    }

    public TemplateParser parser() {
        return parser;
    }

    public Position position() {
        return position;
    }

    /** Whether whitespace is written just before the tag. */
    public boolean afterSpace() {
        return afterSpace;
    }

    /** What it costs to evaluate the expressions read so far. */
    public int steps() {
        return 1 + expressionLength / Limits.SOURCE_PER_STEP;
    }

    String label() {
        return "{% " + tag.word() + " %}";
    }

    /** The words that close this tag's body, the long one first. */
    List<String> endTags() {
        return tag.takesShortEnd() ? List.of("end" + tag.word(), "end") : List.of("end" + tag.word());
    }

    public Expression expression() {
        return expression(Set.of());
    }

    /** A bare word that could name a variable. */
    public String word() {
        in.skipSpaces();
        Position start = in.position();
        String word = in.word();
        if (word.isEmpty() || Character.isDigit(word.charAt(0))) {
            throw new SiteException(start, "expected a name", tag.usage());
        }
        return word;
    }

    /** A bare word or a string. */
    public String name() {
        in.skipSpaces();
        return in.sees("\"") || in.sees("'") ? constant(expression()).intern() : word();
    }

    /** The text of an expression that must be known without running the template. */
    public String constant(Expression expression) {
        if (expression.literal().orElse(null) instanceof String text) {
            return text;
        }
        throw new SiteException(expression.position(), "expected plain text in quotes", tag.usage());
    }

    public boolean takeComma() {
        return in.take(",");
    }

    public boolean atEnd() {
        return in.seesTagEnd();
    }

    public void expect(String keyword) {
        in.skipSpaces();
        Position start = in.position();
        if (!in.word().equals(keyword)) {
            throw new SiteException(start, "expected \"" + keyword + "\"", tag.usage());
        }
    }

    /** Reads clauses in any order, each a word and an expression. */
    public Clauses clauses(String... words) {
        return clauses(List.of(words), List.of());
    }

    /** The same, with flags among them, which are words alone. */
    public Clauses clauses(List<String> words, List<String> flags) {
        var clauses = new Clauses(new HashMap<>(), new HashSet<>());
        Set<String> stopWords = Set.copyOf(words);
        while (true) {
            in.skipSpaces();
            Position start = in.position();
            String word = in.word();
            if (word.isEmpty()) {
                return clauses;
            } else if (clauses.has(word) || clauses.get(word) != null) {
                throw new SiteException(start, "\"" + word + "\" is given twice", "Remove one of the two.");
            } else if (words.contains(word)) {
                clauses.values.put(word, expression(stopWords));
            } else if (flags.contains(word)) {
                clauses.flags.add(word);
            } else {
                List<String> known =
                        Stream.concat(words.stream(), flags.stream()).toList();
                throw new SiteException(
                        start, label() + " takes no \"" + word + "\"", Spelling.suggest(word, known, tag.usage()));
            }
        }
    }

    /** Reads a body up to the end tag or one of these dividers. The arguments of a divider come next. */
    public TemplateBody body(String... dividers) {
        in.closeTag(current, tag.usage());
        bodyStart = in.offset();
        TemplateParser.Part part = parser.part(this, List.of(dividers));
        current = part.enderPosition();
        ender = part.ender();
        bodyEnd = part.end();
        return part.body();
    }

    /** Whether the last body ended at this divider. */
    public boolean endedAt(String divider) {
        return ender.equals(divider);
    }

    /** The last body as typed. */
    public String source() {
        return in.between(bodyStart, bodyEnd);
    }

    /** Reads a body in which no mark means anything. */
    public Raw rawBody() {
        in.closeTag(current, tag.usage());
        Position start = in.startOfText();
        String text = in.rawText(endTags());
        if (text == null) {
            throw neverClosed();
        }
        return new Raw(text, start);
    }

    public SiteException fault(String message, String hint) {
        return new SiteException(position, message, hint);
    }

    SiteException neverClosed() {
        return fault(
                "this " + label() + " is never closed",
                "End it with {% " + endTags().get(0) + " %}.");
    }

    private Expression expression(Set<String> stopWords) {
        if (in.seesTagEnd()) {
            throw new SiteException(in.position(), "expected a value, but the tag ends", tag.usage());
        }
        int start = in.offset();
        try {
            Expression expression = in.expression(stopWords);
            expressionLength += in.offset() - start;
            return expression;
        } catch (SiteException e) {
            // With no end to the tag, the text after it is read as the expression, and the fault found is not the real
            // one.
            throw in.tagEndFollows() ? e : TemplateLexer.neverClosed(current, "{%", "%}");
        }
    }
}
