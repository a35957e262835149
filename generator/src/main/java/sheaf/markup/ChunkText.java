package sheaf.markup;

import java.util.List;

/**
 * The source lines of a chunk, with no blank ones at either end. Prose is nearly always shown as its HTML, so only the way
 * to get its lines back is kept, and the store holds its text once.
 */
public sealed interface ChunkText {
    /** The lines themselves, for a type whose template is likely to read them. */
    record Kept(String text) implements ChunkText {}

    /**
     * Where the lines are in the page's text. They are never empty.
     *
     * @param bounds the start and the end of each range in turn; comments and directives lie between the ranges
     */
    record InPage(List<Integer> bounds) implements ChunkText {
        public String in(String page) {
            var text = new StringBuilder();
            for (int i = 0; i < bounds.size(); i += 2) {
                text.append(page, bounds.get(i), bounds.get(i + 1));
            }
            return text.toString();
        }
    }

    /** A chunk that a summary has cut short has no lines of its own. Its plain text stands in for them. */
    record OfBody() implements ChunkText {}

    default boolean isEmpty() {
        return this instanceof Kept kept && kept.text.isEmpty();
    }
}
