package sheaf.store.document;

import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.Header;

/**
 * The part of a document that a build keeps in memory. The rest is read from {@link Documents} when a page needs it.
 *
 * @param path identifies the document, and places it as a file's path would
 * @param origin the source file that gave it; if it is only a part of that, with the line where it starts
 * @param source a digest of all that the document was parsed from
 * @param mentions the values of variables that look like names of files
 * @param sections the line of each section besides {@code main}
 * @param searchable false if the variable {@code search} says so
 * @param includes whether it shows any other file through an include
 * @param headerDigest covers the origin, the header, and the four above
 * @param linksDigest covers where the links lead and the sentences around them
 */
public record StoredDocument(
        long id,
        String path,
        Position origin,
        long source,
        Header header,
        List<String> mentions,
        Map<String, Integer> sections,
        boolean searchable,
        boolean includes,
        List<Diagnostic> diagnostics,
        long headerDigest,
        long linksDigest) {

    public boolean isBroken() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }
}
