package sheaf.markup.rst;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sheaf.text.Json;

/**
 * One step of what the script {@code rst.py} makes of a text.
 *
 * @param line in that text, from 1
 */
record RstPart(Kind kind, int line, String text, String detail) {
    /** What the text and the detail are. Ids are those that Docutils gave. */
    enum Kind {
        /** HTML, whose elements may be closed later, and the URL in it if it has one. */
        HTML,
        /** Plain text that may hold wikilinks. */
        TEXT,
        /** A block of code, and its language. */
        CODE,
        /** A heading's plain text, and its id. */
        NAME,
        /** The element that starts a heading, and its id. */
        HEADING,
        /** An id that the author gave a heading, and the heading's own. */
        LABEL,
        /** The end of a heading. */
        END,
        /** The start of a link to this id. */
        REFERENCE,
        /** The name and value of a field that comes before all text. */
        FIELD,
        WARNING,
        ERROR
    }

    static List<RstPart> readAll(String json) {
        List<RstPart> parts = new ArrayList<>();
        for (Object item : (List<?>) requireNonNull(Json.read(json))) {
            List<?> values = (List<?>) item;
            parts.add(new RstPart(
                    Kind.valueOf(((String) values.get(0)).toUpperCase(Locale.ROOT)),
                    ((Number) values.get(1)).intValue(),
                    (String) values.get(2),
                    (String) values.get(3)));
        }
        return parts;
    }
}
