package sheaf.template.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import sheaf.diagnostic.SiteException;
import sheaf.text.Digest;

/** A template and those that it extends, in that order. Together they decide what each block holds. */
public final class InheritanceChain {
    private final List<Template> templates = new ArrayList<>();
    private long identity;

    /** Until the last template is known, blocks are only definitions, and render nothing. */
    private boolean complete;

    /** Renders a template: runs the definitions of each that extends another, and then the body of the last. */
    public static void render(Template template, Rendering rendering) {
        InheritanceChain outer = rendering.chain;
        rendering.chain = new InheritanceChain();
        rendering.chain.renderFrom(template, rendering);
        rendering.chain = outer;
    }

    /** Stands for these templates in a cache key. */
    public long identity() {
        return complete ? identity : ~identity;
    }

    /** Renders the first version of a block that replaces the others, inside those that add to it. */
    void renderBlock(String name, Rendering rendering) {
        if (!complete) {
            return;
        }
        int index = 0;
        boolean appended = false;
        for (; index < templates.size(); index++) {
            Block block = templates.get(index).blocks().get(name);
            if (block == null) {
                continue;
            }
            if (block.mode() == Block.Mode.APPEND) {
                appended = true;
                continue;
            }
            block.body().render(rendering);
            if (block.mode() == Block.Mode.REPLACE) {
                break;
            }
        }
        rendering.budget.spend(index);
        while (appended && --index >= 0) {
            Block block = templates.get(index).blocks().get(name);
            if (block != null && block.mode() == Block.Mode.APPEND) {
                block.body().render(rendering);
            }
        }
    }

    private void renderFrom(Template first, Rendering rendering) {
        Template template = first;
        try {
            add(template, rendering);
            for (TemplateReference parent = template.parent(); parent != null; parent = template.parent()) {
                rendering.capture(template.body());
                template = parent.extended(rendering);
                checkForLoop(template, parent);
                add(template, rendering);
            }
            complete = true;
            if (templates.size() > 1) {
                UnshownBlocks.warn(templates, rendering);
            }
            template.body().render(rendering);
        } catch (SiteException e) {
            throw trace(e);
        }
    }

    private void add(Template template, Rendering rendering) {
        rendering.budget.spend(templates.size() + template.macros().size());
        for (MacroDefinition macro : template.macros().values()) {
            if (!defines(macro.name())) {
                macro.render(rendering);
            }
        }
        if (!template.warnings().isEmpty()) {
            rendering.budget.spend(Limits.STEPS_PER_WARNING);
            template.warnings().forEach(rendering.host::warn);
        }
        templates.add(template);
        identity = Digest.mix(identity, template.identity());
    }

    private boolean defines(String macro) {
        for (Template template : templates) {
            if (template.macros().containsKey(macro)) {
                return true;
            }
        }
        return false;
    }

    private void checkForLoop(Template next, TemplateReference parent) {
        String path = next.origin().displayPath();
        for (Template template : templates) {
            if (template.origin().displayPath().equals(path)) {
                throw new SiteException(
                        parent.position(),
                        "this extends " + path + ", which leads back here without end",
                        "One template of the chain must extend nothing.");
            }
        }
    }

    /** Notes the {@code extends} tags that lead from the first template to the one with the fault. */
    private SiteException trace(SiteException error) {
        String faulty = error.diagnostic().position().path();
        int reached = 0;
        while (reached < templates.size() - 1
                && !templates.get(reached).origin().displayPath().equals(faulty)) {
            reached++;
        }
        SiteException traced = error;
        for (int i = reached - 1; i >= 0; i--) {
            traced = requireNonNull(templates.get(i).parent()).trace(traced, true);
        }
        return traced;
    }
}
