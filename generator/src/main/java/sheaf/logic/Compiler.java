package sheaf.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;
import sheaf.logic.host.LogicFile;
import sheaf.logic.xml.Attribute;
import sheaf.logic.xml.Element;
import sheaf.logic.xml.Name;
import sheaf.logic.xml.XmlReader;

/**
 * Fills a library from its files. Tags are declared first and references are checked last, so any file may use what any
 * other defines. A fault is noted and the work goes on, so one run finds them all.
 */
public final class Compiler {
    private static final Name DATA_TAG = Vocabulary.core("data-tag");
    private static final int SOURCE_PER_STEP = 16;

    private final Library library;
    private final Vocabulary vocabulary;
    private final Collection<Diagnostic> faults;
    private final List<Runnable> lastChecks = new ArrayList<>();

    /** Whether every file could be read. If not, a name that seems unknown may be defined in the one that could not. */
    private boolean whole = true;

    Compiler(Library library, Vocabulary vocabulary, Collection<Diagnostic> faults) {
        this.library = library;
        this.vocabulary = vocabulary;
        this.faults = faults;
    }

    void compile(List<? extends LogicFile> files) {
        var xml = new XmlReader(vocabulary.prefixes());
        List<ElementReader> roots = new ArrayList<>();
        for (LogicFile file : files) {
            try {
                roots.add(new ElementReader(root(xml.read(file.displayPath(), file.text())), file.layer(), null, this));
            } catch (SiteException e) {
                faults.add(e.diagnostic());
                whole = false;
            }
        }
        List<Runnable> bodies = new ArrayList<>();
        for (ElementReader root : roots) {
            root.take(CallableTag.ELEMENT::equals).forEach(tag -> bodies.add(declareCallable(tag)));
            root.children(DATA_TAG, tag -> declare(tag, DataTag.read(tag)));
        }
        bodies.forEach(Runnable::run);
        for (ElementReader root : roots) {
            root.doc();
            root.definitions();
            root.finish();
        }
        if (whole) {
            lastChecks.forEach(this::noting);
        }
    }

    void fault(Position position, String message, String hint) {
        faults.add(Diagnostic.error(position, message, hint));
    }

    void fault(Diagnostic error) {
        faults.add(error);
    }

    void checkLast(Consumer<Library> check) {
        lastChecks.add(() -> check.accept(library));
    }

    /** What a function makes of an element, or null if it threw a fault. */
    <T> @Nullable T read(ElementReader element, Function<ElementReader, T> reader) {
        try {
            T result = reader.apply(element);
            element.finish();
            return result;
        } catch (SiteException e) {
            faults.add(e.diagnostic());
        } catch (ValueException e) {
            faults.add(e.at(element.position()).diagnostic());
        }
        return null;
    }

    @Nullable
    Object definition(ElementReader element) {
        Name name = element.element().name();
        Function<ElementReader, ?> known = vocabulary.definitions().get(name);
        Function<ElementReader, ?> reader = library.tags().find(name, null) instanceof DataTag tag ? tag::item : known;
        if (reader == null) {
            unknown(element);
            return null;
        }
        return read(element, each -> {
            Object definition = reader.apply(each);
            library.define(each, definition);
            return definition;
        });
    }

    Body body(List<ElementReader> elements) {
        List<Body.Line> lines = new ArrayList<>();
        Deque<ElementReader> rest = new ArrayDeque<>(elements);
        while (!rest.isEmpty()) {
            ElementReader element = rest.pop();
            Name name = element.element().name();
            CustomTag custom = library.tags().find(name, null);
            Function<ElementReader, Statement> known = vocabulary.statements().get(name);
            if (Choice.isPart(name)) {
                lines.add(new Body.Line(Choice.read(element, rest), null, element.position(), 1));
            } else if (custom instanceof CallableTag) {
                addLine(element, call -> CallableTag.readCall(call, library.tags()), lines);
            } else if (known != null) {
                addLine(element, known, lines);
            } else if (custom == null) {
                // A data tag among statements is passed over.
                unknown(element);
            }
        }
        return new Body(lines);
    }

    /** Long expressions take long, so an element costs steps by the length of its text. */
    public static int cost(Element element) {
        int length = element.children().isEmpty() ? element.text().text().length() : 0;
        for (Attribute attribute : element.attributes()) {
            length += attribute.typed().length() + attribute.value().length();
        }
        return 1 + length / SOURCE_PER_STEP;
    }

    private void addLine(ElementReader element, Function<ElementReader, Statement> reader, List<Body.Line> lines) {
        Expression condition = element.optionalExpression("if");
        Statement statement = read(element, reader);
        if (statement != null) {
            lines.add(new Body.Line(statement, condition, element.position(), cost(element.element())));
        }
    }

    /** Gives the work that must wait until all tags are known. */
    private Runnable declareCallable(ElementReader element) {
        CallableTag tag = declare(element, new CallableTag(element));
        return () -> {
            tag.define(element.body());
            element.finish();
        };
    }

    private <T extends CustomTag> T declare(ElementReader element, T tag) {
        if (builtIn().contains(tag.name())) {
            element.fault(
                    "<" + tag.name().local() + "> is a built-in element",
                    "Give the tag another name, or a namespace of its own with ns=\"...\".");
        } else {
            library.tags().add(element, tag);
        }
        library.define(element, tag);
        return tag;
    }

    private List<Name> builtIn() {
        List<Name> names = new ArrayList<>(List.of(CallableTag.ELEMENT, DATA_TAG, ElementReader.DOC, Signature.NAME));
        names.addAll(Choice.NAMES);
        names.addAll(vocabulary.definitions().keySet());
        names.addAll(vocabulary.statements().keySet());
        return names;
    }

    private void unknown(ElementReader reader) {
        Element element = reader.element();
        List<Name> known = builtIn();
        known.addAll(library.tags().names());
        if (known.contains(element.name())) {
            reader.fault(
                    element + " cannot stand here",
                    "Definitions go directly in the root element, and statements in a macro, tag or filter.");
        } else if (whole) {
            String local = element.name().local();
            String hint = known.stream()
                    .filter(name -> name.local().equals(local))
                    .map(name -> "There is one in the namespace " + name.namespace() + ". Give it that one's prefix.")
                    .findFirst()
                    .orElseGet(() -> Spelling.suggest(
                            local, known.stream().map(Name::local).toList(), "Define it with <tag> or <data-tag>."));
            reader.fault("there is no element " + element, hint);
        }
    }

    private void noting(Runnable check) {
        try {
            check.run();
        } catch (SiteException e) {
            faults.add(e.diagnostic());
        }
    }

    private static Element root(Element element) {
        if (!Set.of("sheaf", "moya").contains(element.name().local())) {
            throw new SiteException(
                    element.position(),
                    "the root element is " + element + ", not <sheaf> or <moya>",
                    "Put all that the file holds between <sheaf> and </sheaf>.");
        }
        return element;
    }
}
