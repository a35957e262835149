package sheaf.template.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;

/** Warns of blocks whose names look like misspellings of inherited ones. */
final class MisspelledBlocks {
    private static final int STEPS_PER_COMPARISON = 20;

    private MisspelledBlocks() {}

    /** Warns of each block that overrides nothing, if another template of the chain has a block with a similar name. */
    static void warn(List<Template> templates, Rendering rendering) {
        for (Template template : templates) {
            for (Map.Entry<String, Position> block : template.overrides().entrySet()) {
                if (!isInAnother(block.getKey(), template, templates)) {
                    suggest(block.getKey(), block.getValue(), templates, rendering);
                }
            }
        }
    }

    private static boolean isInAnother(String name, Template own, List<Template> templates) {
        for (Template template : templates) {
            if (template.identity() != own.identity() && template.blocks().containsKey(name)) {
                return true;
            }
        }
        return false;
    }

    private static void suggest(String name, Position position, List<Template> templates, Rendering rendering) {
        List<String> others = new ArrayList<>();
        templates.forEach(template -> others.addAll(template.blocks().keySet()));
        others.remove(name);
        rendering.budget.spend(Limits.STEPS_PER_WARNING + (long) others.size() * STEPS_PER_COMPARISON);
        Spelling.nearest(name, others)
                .ifPresent(meant -> rendering.host.warn(Diagnostic.warning(
                        position,
                        "no template that this extends has a block \"" + name + "\", so it is never shown",
                        "Did you mean \"" + meant + "\"?")));
    }
}
