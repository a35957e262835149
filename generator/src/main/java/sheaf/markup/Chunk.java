package sheaf.markup;

import java.util.Map;
import sheaf.markup.fragment.Fragment;

/**
 * A run of lines that one template renders.
 *
 * @param variableLines the line on which each variable is set
 * @param text the source lines, with no blank ones at either end
 * @param body the text as HTML, for the template to wrap
 * @param line where the chunk starts
 */
public record Chunk(
        String type,
        Map<String, String> variables,
        Map<String, Integer> variableLines,
        String text,
        Fragment body,
        int line) {
    /** The same chunk with other text. */
    public Chunk with(String otherText, Fragment otherBody) {
        return new Chunk(type, variables, variableLines, otherText, otherBody, line);
    }
}
