package sheaf.logic.xml;

/** The name of an element or an attribute. An attribute with no prefix has the empty namespace. */
public record Name(String namespace, String local) {}
