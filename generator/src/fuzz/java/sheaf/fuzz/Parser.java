package sheaf.fuzz;

import java.util.List;
import java.util.Locale;
import sheaf.data.IniTarget;
import sheaf.expression.ExpressionTarget;
import sheaf.markup.PageTarget;
import sheaf.template.TemplateTarget;

/** The parsers that are fuzzed. */
enum Parser {
    DIRECTIVES(new PageTarget(List.of("a.post", "a.md"), "directives.txt", "headers.txt", "summaries.txt")),
    BBCODE(new PageTarget(List.of("a.post"), "bbcode.txt")),
    WIKILINKS(new PageTarget(List.of("a.md", "a.post"), "wikilinks.txt", "links.txt", "anchors.txt")),
    INI(new IniTarget()),
    EXPRESSIONS(new ExpressionTarget()),
    TEMPLATES(new TemplateTarget());

    @SuppressWarnings("ImmutableEnumChecker") // No target has any state.
    final Target target;

    Parser(Target target) {
        this.target = target;
    }

    static Parser named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
