package sheaf.template.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.diagnostic.Diagnostic;

/** Warns of the double braces of other template languages, which Sheaf would show as text. */
final class ForeignSyntax {
    /** How Liquid, Tera and Go show a value. A script's own double braces rarely hold these names. */
    private static final Pattern FOREIGN_VALUE = Pattern.compile("\\{\\{ ?(?:site\\.|page\\.|\\.[A-Z])");

    private ForeignSyntax() {}

    /** Looks at text that the lexer has read from an offset on. */
    static Optional<Diagnostic> find(String text, int offset, TemplateLexer in) {
        Matcher foreign = FOREIGN_VALUE.matcher(text);
        if (!text.contains("{{") || !foreign.find()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                in.positionOf(foreign.group(), offset),
                "{{ }} means nothing in Sheaf, so it is shown as typed",
                "Show a value as in ${page.title}. If the braces are meant, put them in {% verbatim %}."));
    }
}
