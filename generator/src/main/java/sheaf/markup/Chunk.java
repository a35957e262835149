package sheaf.markup;

import java.util.Map;

/**
 * A run of lines that one template renders.
 *
 * @param text the source lines, with no blank ones at either end
 * @param body the text as HTML, for the template to wrap
 * @param line where the chunk starts
 */
public record Chunk(String type, Map<String, String> variables, String text, Fragment body, int line) {}
