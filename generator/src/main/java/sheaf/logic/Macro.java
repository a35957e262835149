package sheaf.logic;

import sheaf.diagnostic.Position;

/** Statements with a name. */
public record Macro(Position position, Body body) {
    static Macro read(ElementReader element) {
        if (element.optionalLiteral("docname") == null && element.optionalLiteral("libname") == null) {
            element.fault(
                    "this macro has no name",
                    "Add docname=\"...\" for use in this file, or libname=\"...\" for use in any.");
        }
        return new Macro(element.position(), element.body());
    }
}
