package sheaf.rpc;

import sheaf.logic.Vocabulary;
import sheaf.logic.xml.Name;

/** The elements with which a site's logic defines remote methods. */
public final class RpcElements {
    private static final String NAMESPACE = Vocabulary.CORE + "/jsonrpc";
    static final Name INTERFACE = new Name(NAMESPACE, "interface");
    static final Name METHOD = new Name(NAMESPACE, "method");
    static final Name PARAMETER = new Name(NAMESPACE, "parameter");

    private RpcElements() {}

    public static void addTo(Vocabulary vocabulary) {
        vocabulary.prefix("rpc", NAMESPACE);
        vocabulary.definition(INTERFACE, LogicInterface::read);
        vocabulary.definition(METHOD, LogicMethod::read);
        vocabulary.statement(new Name(NAMESPACE, "error"), ErrorStatement::read);
    }
}
