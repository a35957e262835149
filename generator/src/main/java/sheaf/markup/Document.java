package sheaf.markup;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;

/**
 * All that one source file says.
 *
 * @param variables the front matter as plain values, its top-level keys in lower case
 * @param sections in order of first mention; {@code main} is always there, and first
 * @param summary the chunks of {@code main} up to the "more" mark, or else its opening text cut short
 * @param diagnostics what is wrong with the file; with an error among them the page is never published
 */
public record Document(
        Header header,
        Map<String, @Nullable Object> variables,
        List<Section> sections,
        List<Chunk> summary,
        List<Diagnostic> diagnostics) {
    /** Whether it shows any other file through an include. */
    public boolean includes() {
        for (Section section : sections) {
            for (Chunk chunk : section.chunks()) {
                if (chunk.includes()) {
                    return true;
                }
            }
        }
        return false;
    }
}
