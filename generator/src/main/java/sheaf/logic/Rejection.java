package sheaf.logic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A {@code <reject>}: a tag finds fault with how it was used, so the error belongs at the use and not in the tag. */
public final class Rejection extends RuntimeException {
    private final String attribute;
    private final String hint;

    private Rejection(String message, String attribute, String hint) {
        super(message, null, false, false);
        this.attribute = attribute;
        this.hint = hint;
    }

    public static Statement read(ElementReader element) {
        if (!element.isInside(CallableTag.ELEMENT)) {
            element.fault(element.element() + " is in no <tag>", "Move it into the tag whose use it checks.");
        }
        Text message = element.content();
        Text hint = requireNonNullElse(element.optionalText("hint"), Text.EMPTY);
        String attribute = requireNonNullElse(element.optionalLiteral("attribute"), "");
        return frame -> {
            throw new Rejection(message.evaluate(frame), attribute, hint.evaluate(frame));
        };
    }

    /** The attribute or variable that is wrong; empty if the tag names none. */
    public String attribute() {
        return attribute;
    }

    public SiteException at(Position position) {
        return new SiteException(position, requireNonNull(getMessage()), hint);
    }
}
