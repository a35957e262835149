package sheaf.logic;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.expression.syntax.SourceText;
import sheaf.logic.xml.Attribute;
import sheaf.logic.xml.Element;
import sheaf.logic.xml.Name;

/**
 * Hands out the parts of one element. A part that is wrong or missing is noted as a fault, and a stand-in is given so that
 * reading can go on. Whatever nobody has asked for by the end is a fault too.
 */
public final class ElementReader {
    static final Name DOC = Vocabulary.core("doc");

    /** Attributes such as {@code xml:lang} and {@code xsi:schemaLocation} are for editors. */
    private static final String FOR_TOOLS = "http://www.w3.org/";

    private final Element element;
    private final String layer;
    private final @Nullable ElementReader parent;
    private final Compiler compiler;
    private final Set<String> asked = new TreeSet<>();
    private List<Element> unread;
    private boolean contentRead;

    ElementReader(Element element, String layer, @Nullable ElementReader parent, Compiler compiler) {
        this.element = element;
        this.layer = layer;
        this.parent = parent;
        this.compiler = compiler;
        unread = element.children();
    }

    public Element element() {
        return element;
    }

    public Position position() {
        return element.position();
    }

    /** The name of the site or theme that has the file. */
    public String layer() {
        return layer;
    }

    /** Whether an element of this name holds this one, at any depth. */
    public boolean isInside(Name name) {
        return parent != null && (parent.element.name().equals(name) || parent.isInside(name));
    }

    /** An attribute as it was typed. */
    public String literal(String name) {
        require(name);
        return requireNonNullElse(optionalLiteral(name), "");
    }

    public @Nullable String optionalLiteral(String name) {
        Attribute attribute = attribute(name);
        return attribute == null ? null : attribute.value();
    }

    /** An attribute that is yes or no. */
    public boolean flag(String name, boolean otherwise) {
        Attribute attribute = attribute(name);
        return attribute == null
                ? otherwise
                : checked(
                        attribute,
                        () -> Values.isTrue(AttributeType.BOOLEAN.convert(name, attribute.value())),
                        otherwise);
    }

    /** An attribute that is one of a few words. */
    public String choice(String name, List<String> words, String otherwise) {
        Attribute attribute = attribute(name);
        if (attribute == null || words.contains(attribute.value())) {
            return attribute == null ? otherwise : attribute.value();
        }
        compiler.fault(
                attribute.position(),
                "there is no " + name + " \"" + attribute.value() + "\"",
                Spelling.suggest(attribute.value(), words, "Use one of " + String.join(", ", words) + "."));
        return otherwise;
    }

    /** An attribute in which <code>${...}</code> is filled in. */
    public Text text(String name) {
        require(name);
        return requireNonNullElse(optionalText(name), Text.EMPTY);
    }

    public @Nullable Text optionalText(String name) {
        Attribute attribute = attribute(name);
        return attribute == null ? null : checked(attribute, () -> Text.of(attribute), Text.EMPTY);
    }

    /** An attribute that is an expression. */
    public Expression expression(String name) {
        require(name);
        return requireNonNullElseGet(optionalExpression(name), this::none);
    }

    public @Nullable Expression optionalExpression(String name) {
        Attribute attribute = attribute(name);
        return attribute == null ? null : expression(attribute.source());
    }

    /** An attribute that names a variable, or a key inside one. */
    public VariablePath destination(String name) {
        require(name);
        return requireNonNullElse(optionalDestination(name), VariablePath.NOWHERE);
    }

    public @Nullable VariablePath optionalDestination(String name) {
        Attribute attribute = attribute(name);
        return attribute == null
                ? null
                : checked(attribute, () -> VariablePath.of(Text.of(attribute)), VariablePath.NOWHERE);
    }

    /**
     * An attribute that names a definition.
     *
     * @param what the word for such a definition, such as "macro"
     */
    public <T> DefinitionReference<T> reference(String name, Class<T> type, String what) {
        require(name);
        return requireNonNullElseGet(
                optionalReference(name, type, what),
                () -> new DefinitionReference<>(type, what, Text.EMPTY, position()));
    }

    public <T> @Nullable DefinitionReference<T> optionalReference(String name, Class<T> type, String what) {
        Attribute attribute = attribute(name);
        if (attribute == null) {
            return null;
        }
        var reference = new DefinitionReference<>(type, what, text(name), attribute.position());
        checkLast(reference::check);
        return reference;
    }

    /** The attributes with the prefix {@code let}. */
    public Arguments lets() {
        Map<String, Expression> values = new LinkedHashMap<>();
        for (Attribute attribute : attributes(Vocabulary.LET)) {
            values.put(attribute.name().local(), expression(attribute.source()));
        }
        return new Arguments(values);
    }

    /** The attributes in a namespace that have not been asked for. Those with no prefix are in the empty one. */
    public List<Attribute> attributes(String namespace) {
        return element.attributes().stream()
                .filter(attribute -> attribute.name().namespace().equals(namespace) && asked.add(attribute.typed()))
                .toList();
    }

    /** The text inside, in which <code>${...}</code> is filled in. */
    public Text content() {
        contentRead = true;
        return checked(position(), () -> Text.of(element.text()), Text.EMPTY);
    }

    /** The text inside as it was typed, less its indentation. */
    public String prose() {
        contentRead = true;
        return Text.withoutIndentation(element.text().text()).strip();
    }

    /** The text of the {@code <doc>} inside, or nothing. */
    public String doc() {
        return String.join("\n\n", children(DOC, ElementReader::prose));
    }

    /** Reads the children of one name. They are then no part of the body. */
    public <T> List<T> children(Name name, Function<ElementReader, T> reader) {
        return take(name::equals).stream()
                .map(child -> compiler.read(child, reader))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Reads the children that are left as statements. */
    public Body body() {
        doc();
        return compiler.body(take(name -> true));
    }

    /** Reads the children that are left as definitions, which join the library. */
    public List<Object> definitions() {
        return take(name -> true).stream()
                .map(compiler::definition)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Notes a fault at this element. */
    public void fault(String message, String hint) {
        compiler.fault(position(), message, hint);
    }

    public void fault(ValueException cause) {
        compiler.fault(cause.at(position()).diagnostic());
    }

    /** Leaves a check until every definition has been read. A {@link SiteException} from it is a fault. */
    public void checkLast(Consumer<Library> check) {
        compiler.checkLast(check);
    }

    @Nullable
    Attribute attribute(String name) {
        asked.add(name);
        return element.attribute(name);
    }

    public Expression expression(SourceText source) {
        return checked(
                position(), () -> Expression.parse(source, 0, source.text().length()), none());
    }

    public Expression contentAsExpression() {
        contentRead = true;
        return expression(element.text());
    }

    List<ElementReader> take(Predicate<Name> wanted) {
        Map<Boolean, List<Element>> parts =
                unread.stream().collect(Collectors.partitioningBy(child -> wanted.test(child.name())));
        unread = parts.getOrDefault(false, List.of());
        return parts.getOrDefault(true, List.of()).stream()
                .map(child -> new ElementReader(child, layer, this, compiler))
                .toList();
    }

    public <T> T checked(Attribute attribute, Supplier<T> reader, T standIn) {
        return checked(attribute.position(), reader, standIn);
    }

    /** Notes whatever was not asked for. */
    void finish() {
        doc();
        for (Attribute attribute : element.attributes()) {
            if (!asked.contains(attribute.typed())
                    && !attribute.name().namespace().startsWith(FOR_TOOLS)) {
                String known = asked.isEmpty() ? "Remove it." : "It takes " + String.join(", ", asked) + ".";
                compiler.fault(
                        attribute.position(),
                        element + " has no attribute \"" + attribute.typed() + "\"",
                        Spelling.suggest(attribute.typed(), asked, known));
            }
        }
        for (Element child : unread) {
            compiler.fault(
                    child.position(),
                    child + " cannot stand in " + element,
                    "Move it out, or write a < in text as &lt;.");
        }
        if (!contentRead && !element.text().text().replace('\u00A0', ' ').isBlank()) {
            fault(element + " takes no text", "Remove the text, or put it in a <doc> or a comment.");
        }
    }

    private <T> T checked(Position position, Supplier<T> reader, T standIn) {
        Diagnostic fault;
        try {
            return reader.get();
        } catch (ValueException e) {
            fault = e.at(position).diagnostic();
        } catch (SiteException e) {
            fault = e.diagnostic();
        }
        compiler.fault(fault);
        return standIn;
    }

    private void require(String name) {
        if (element.attribute(name) == null) {
            fault(element + " needs the attribute \"" + name + "\"", "Add " + name + "=\"...\".");
        }
    }

    private Expression none() {
        return Expression.parse("None", position());
    }
}
