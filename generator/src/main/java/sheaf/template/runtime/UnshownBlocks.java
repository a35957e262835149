package sheaf.template.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;

/** Warns of blocks that no template of a chain has a place for. */
final class UnshownBlocks {
    private static final int STEPS_PER_COMPARISON = 20;

    /** The block for a page's text. A base template may leave out the other blocks that built-in templates fill. */
    private static final String CONTENT = "content";

    private UnshownBlocks() {}

    static void warn(List<Template> templates, Rendering rendering) {
        for (Template template : templates) {
            for (Map.Entry<String, Position> block : template.overrides().entrySet()) {
                String name = block.getKey();
                boolean mayBeMisspelled = !isInAnother(name, template, templates)
                        && !rendering.host.isBuiltIn(block.getValue().path());
                Optional<String> meant = mayBeMisspelled ? nearest(name, templates, rendering) : Optional.empty();
                if (meant.isPresent()) {
                    rendering.host.warn(Diagnostic.warning(
                            block.getValue(), neverShown(name), "Did you mean \"" + meant.get() + "\"?"));
                } else if (!hasPlace(name, templates)) {
                    warnOfNoPlace(name, block.getValue(), templates.get(templates.size() - 1), rendering);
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

    /** Whether a template shows the block, and does not merely override it. */
    private static boolean hasPlace(String name, List<Template> templates) {
        for (Template template : templates) {
            if (template.blocks().containsKey(name) && !template.overrides().containsKey(name)) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> nearest(String name, List<Template> templates, Rendering rendering) {
        List<String> others = new ArrayList<>();
        templates.forEach(template -> others.addAll(template.blocks().keySet()));
        others.remove(name);
        rendering.budget.spend(Limits.STEPS_PER_WARNING + (long) others.size() * STEPS_PER_COMPARISON);
        return Spelling.nearest(name, others);
    }

    /** The warning points at a file that the author can change. */
    private static void warnOfNoPlace(String name, Position block, Template base, Rendering rendering) {
        String tag = "{% emptyblock \"" + name + "\" %}";
        if (!rendering.host.isBuiltIn(block.path())) {
            rendering.host.warn(Diagnostic.notice(
                    block, neverShown(name), "Remove it, or put " + tag + " in a template that this extends."));
        } else if (name.equals(CONTENT)) {
            rendering.host.warn(Diagnostic.notice(
                    Position.of(base.origin().displayPath()),
                    "this template has no block \"" + name + "\", so the built-in pages that extend it are blank",
                    "Put " + tag + " where their text belongs."));
        }
    }

    private static String neverShown(String name) {
        return "no template that this extends has a block \"" + name + "\", so it is never shown";
    }
}
