package sheaf.markup;

import java.util.Map;
import java.util.function.Supplier;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;

/**
 * A run of lines that one template renders.
 *
 * @param variableLines the line on which each variable is set
 * @param body the text as HTML, for the template to wrap
 * @param line where the chunk starts
 */
public record Chunk(
        String type,
        Map<String, String> variables,
        Map<String, Integer> variableLines,
        ChunkText source,
        Fragment body,
        int line) {
    /** The same chunk with other text. */
    public Chunk with(ChunkText otherSource, Fragment otherBody) {
        return new Chunk(type, variables, variableLines, otherSource, otherBody, line);
    }

    public Chunk withType(ChunkType other) {
        return new Chunk(other.typeName(), variables, variableLines, source, body, line);
    }

    /** The source lines. The text of the whole page is asked for only if they were not kept. */
    public String text(Supplier<String> page) {
        if (source instanceof ChunkText.InPage ranges) {
            return ranges.in(page.get());
        }
        return source instanceof ChunkText.Kept kept ? kept.text() : body.text();
    }

    /** Whether it is itself an include. */
    public boolean isInclude() {
        return type.equals(Gap.Component.INCLUDE) && variables.containsKey("file");
    }

    /** Whether it is an include or holds one. */
    public boolean includes() {
        for (PlacedGap placed : body.gaps()) {
            if (placed.gap() instanceof Gap.Component component && component.isInclude()) {
                return true;
            }
        }
        return isInclude();
    }
}
