package sheaf.logic.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.syntax.SourceText;

/** Turns the parser's events into elements. It resolves prefixes itself, since some of them need no declaration. */
final class TreeBuilder extends DefaultHandler2 {
    /** How deep elements may lie in each other. */
    static final int MAX_NESTING = 100;

    private static final String DECLARATION = "xmlns";

    private final TagFinder finder;
    private final Map<String, String> known;
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Element root;

    /** An element whose end has not come yet, and the prefixes that it declares. */
    private record Open(Element start, Map<String, String> prefixes, List<Element> children, StringBuilder text) {}

    TreeBuilder(TagFinder finder, Map<String, String> known) {
        this.finder = finder;
        this.known = known;
    }

    Element root() {
        return requireNonNull(root);
    }

    @Nullable
    Element innermost() {
        return open.isEmpty() ? null : open.getFirst().start();
    }

    /** The parser calls this before it reads anything that the DOCTYPE holds or names. */
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        throw new SiteException(
                finder.nextTag(),
                "a logic file may not have a DOCTYPE",
                "Remove it, and write out any entities that it defines.");
    }

    @Override
    public void startElement(String uri, String local, String typed, Attributes given) {
        Position position = finder.nextTag();
        if (open.size() == MAX_NESTING) {
            throw SiteException.limit(
                    position,
                    "elements are nested deeper than the limit of " + MAX_NESTING + " levels",
                    "Move the inner ones to a macro.");
        }
        Map<String, String> prefixes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            String name = given.getQName(i);
            if (isDeclaration(name)) {
                prefixes.put(name.equals(DECLARATION) ? "" : localPart(name), given.getValue(i));
            }
        }
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < given.getLength(); i++) {
            String name = given.getQName(i);
            String value = given.getValue(i);
            TagFinder.Place place = finder.nextAttribute(name);
            if (!isDeclaration(name)) {
                Name resolved = name.contains(":") ? resolve(name, prefixes, place.name()) : new Name("", name);
                attributes.add(new Attribute(resolved, name, place.name(), value, place.source(value)));
            }
        }
        Name name = resolve(typed, prefixes, position);
        var start = new Element(name, typed, position, attributes, List.of(), new SourceText("", finder.content()));
        open.push(new Open(start, prefixes, new ArrayList<>(), new StringBuilder()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.getFirst().text().append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String typed) {
        Open ended = open.pop();
        Element start = ended.start();
        var element = new Element(
                start.name(),
                typed,
                start.position(),
                List.copyOf(start.attributes()),
                List.copyOf(ended.children()),
                new SourceText(ended.text().toString(), start.text().position(0)));
        if (open.isEmpty()) {
            root = element;
        } else {
            open.getFirst().children().add(element);
        }
    }

    private Name resolve(String typed, Map<String, String> own, Position position) {
        String prefix = typed.substring(0, Math.max(0, typed.indexOf(':')));
        String namespace = own.get(prefix);
        for (Iterator<Open> outer = open.iterator(); namespace == null && outer.hasNext(); ) {
            namespace = outer.next().prefixes().get(prefix);
        }
        if (namespace == null || namespace.isEmpty()) {
            namespace = known.get(prefix);
        }
        if (namespace == null) {
            throw new SiteException(
                    position,
                    "the prefix \"" + prefix + "\" is not declared",
                    "Add xmlns:" + prefix + "=\"...\" with its namespace to the root element.");
        }
        return new Name(namespace, localPart(typed));
    }

    private static boolean isDeclaration(String name) {
        return name.equals(DECLARATION) || name.startsWith(DECLARATION + ":");
    }

    private static String localPart(String typed) {
        return typed.substring(typed.indexOf(':') + 1);
    }
}
