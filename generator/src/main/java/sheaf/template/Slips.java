package sheaf.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;

/** Warnings for what is valid in a template, but can hardly be meant. */
final class Slips {
    /** How Liquid, Tera and Go show a value. A script's own double braces rarely hold these names. */
    private static final Pattern FOREIGN_VALUE = Pattern.compile("\\{\\{ ?(?:site\\.|page\\.|\\.[A-Z])");

    private static final int STEPS_PER_COMPARISON = 20;

    private Slips() {}

    /** Looks at text that the lexer has read from an offset on. */
    static Optional<Diagnostic> inText(String text, int offset, Lexer in) {
        Matcher foreign = FOREIGN_VALUE.matcher(text);
        if (!text.contains("{{") || !foreign.find()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                in.positionOf(foreign.group(), offset),
                "{{ }} means nothing in Sheaf, so it is shown as typed",
                "Show a value as in ${page.title}. If the braces are meant, put them in {% verbatim %}."));
    }

    /** Warns of each block that overrides nothing, though one with a name like its own is there to override. */
    static void inLineage(List<Template> templates, Rendering rendering) {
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
