package sheaf.logic.xml;

import sheaf.diagnostic.Position;
import sheaf.expression.syntax.SourceText;

/**
 * An attribute of an element.
 *
 * @param typed the name with its prefix, for messages
 * @param source the value with its line ends, which XML turns into spaces, so that a fault in it has the right line
 */
public record Attribute(Name name, String typed, Position position, String value, SourceText source) {}
