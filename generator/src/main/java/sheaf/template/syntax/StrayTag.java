package sheaf.template.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;

/** Explains a tag whose name means nothing where it stands. */
final class StrayTag {
    private StrayTag() {}

    static SiteException explain(
            String name,
            Position position,
            @Nullable TagReader open,
            List<String> dividers,
            Map<String, TagSyntax> tags) {
        if (name.isEmpty()) {
            return new SiteException(position, "this tag has no name", TemplateLexer.literalHint("{%"));
        }
        String typed = "{% " + name + " %}";
        String ending = open == null
                ? ""
                : "The " + open.label() + " on line " + open.position().line() + " is still open. End it with {% "
                        + open.endTags().get(0) + " %}.";
        if (name.equals("end") || (name.startsWith("end") && tags.containsKey(name.substring(3)))) {
            return open == null
                    ? new SiteException(
                            position, typed + " has nothing to end", "Remove it, or add the tag that it ends.")
                    : new SiteException(position, typed + " does not end the tag that is open", ending);
        }
        for (TagSyntax tag : tags.values()) {
            if (tag.form().contains("{% " + name + " ")) {
                return new SiteException(position, typed + " cannot stand here", (tag.usage() + " " + ending).strip());
            }
        }
        List<String> known = new ArrayList<>(dividers);
        known.addAll(tags.keySet());
        if (open != null) {
            known.addAll(open.endTags());
        }
        return new SiteException(
                position,
                "there is no tag \"" + name + "\"",
                Spelling.suggest(name, known, "The manual lists the tags under Templates."));
    }
}
