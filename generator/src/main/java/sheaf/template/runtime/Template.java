package sheaf.template.runtime;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/**
 * A compiled template. It never changes, and holds nothing that a host has answered.
 *
 * @param overrides where each block stands that lies outside all other tags, if the template extends another
 * @param macros those defined outside all other tags, which are known before the body runs
 */
public record Template(
        TemplateOrigin origin,
        long identity,
        TemplateBody body,
        @Nullable TemplateReference parent,
        Map<String, Block> blocks,
        Map<String, Position> overrides,
        Map<String, MacroDefinition> macros,
        List<TranslatableText> messages,
        List<Diagnostic> warnings) {}
