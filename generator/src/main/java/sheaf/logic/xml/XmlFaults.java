package sheaf.logic.xml;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Puts the parser's commonest complaints in an author's words. */
final class XmlFaults {
    private XmlFaults() {}

    /** Code that is copied from a web page often holds these, and they cannot be told from spaces by eye. */
    static void refuseNoBreakSpace(Position at, String text) {
        String line = text.lines().skip(at.line() - 1L).findFirst().orElse("");
        if (line.startsWith("\u00A0", at.column() - 1)) {
            throw new SiteException(
                    at,
                    "this is a no-break space, which XML does not take for a space",
                    "Replace each U+00A0 with a plain space.");
        }
    }

    /** Takes the parser's message, and the element that was open. */
    static SiteException explain(Position at, String message, @Nullable Element open) {
        if (open != null && (message.contains("matching end-tag") || message.contains("start and end within"))) {
            return new SiteException(
                    at,
                    open + " on line " + open.position().line() + " is not closed",
                    "Close it with </" + open.typed() + ">, or end its tag with /> if it holds nothing.");
        } else if (message.contains("'<' character")) {
            return new SiteException(
                    at, "XML allows no < in an attribute", "In a comparison write lt or lte. Elsewhere write &lt;.");
        } else if (message.contains("entity") && !message.contains("start and end within")) {
            return new SiteException(
                    at,
                    "this & starts no entity that XML knows",
                    "Write & as &amp;. Type any other character as itself, or by its number, as in &#160;.");
        } else if (message.contains("Premature end")) {
            return new SiteException(
                    at, "this file holds no element", "Start it with <sheaf> and end it with </sheaf>.");
        }
        return new SiteException(
                at,
                "this is not well-formed XML",
                message.isEmpty() ? "Look for a DOCTYPE or a stray <! in this element." : message);
    }
}
