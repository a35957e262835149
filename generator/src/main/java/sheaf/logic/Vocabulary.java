package sheaf.logic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import sheaf.logic.xml.Name;

/**
 * The elements that logic files may hold. Each is added with the function that reads it, which asks an {@link
 * ElementReader} for the parts that it wants and gives what the element stands for.
 */
public final class Vocabulary {
    /** The namespace of the standard elements, and the default one. */
    public static final String CORE = "http://moyaproject.com";

    /** The namespace of the attributes that pass variables. */
    static final String LET = CORE + "/let";

    private final Map<String, String> prefixes = new TreeMap<>();
    private final Map<Name, Function<ElementReader, ?>> definitions = new LinkedHashMap<>();
    private final Map<Name, Function<ElementReader, Statement>> statements = new LinkedHashMap<>();

    /** Starts with the standard prefixes and definitions, and no statements. */
    public Vocabulary() {
        prefix("", CORE);
        prefix("moya", CORE);
        prefix("let", LET);
        prefix("xml", "http://www.w3.org/XML/1998/namespace");
        definition(core("macro"), Macro::read);
        definition(core("filter"), FilterDefinition::read);
        definition(core("enum"), Enumeration::read);
    }

    /** A name in the standard namespace. */
    public static Name core(String local) {
        return new Name(CORE, local);
    }

    /** Lets files use a prefix without declaring it. */
    public void prefix(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
    }

    /** Adds an element for the top of a file. The library keeps what it stands for, by type and by {@code libname}. */
    public void definition(Name name, Function<ElementReader, ?> reader) {
        definitions.put(name, reader);
    }

    /** Adds an element that runs. It takes the {@code if} attribute without asking. */
    public void statement(Name name, Function<ElementReader, Statement> reader) {
        statements.put(name, reader);
    }

    Map<String, String> prefixes() {
        return prefixes;
    }

    Map<Name, Function<ElementReader, ?>> definitions() {
        return definitions;
    }

    Map<Name, Function<ElementReader, Statement>> statements() {
        return statements;
    }
}
