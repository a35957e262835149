package sheaf.serve.edit.move;

import java.time.OffsetDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.markup.Document;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.link.LinkTarget;
import sheaf.store.document.Reference;

/** What a page's own text needs, to mean at a new path what it meant at the old one. Paths are those of source files. */
public final class MovedText {
    private static final String DATE = "date";

    private MovedText() {}

    /** Writes in a date that only the old path gave. Null if the page's variables cannot be added to. */
    public static @Nullable String withDateKept(DocumentParser parser, String from, String to, String text) {
        OffsetDateTime date = parser.parse(from, text).header().date();
        Document moved = parser.parse(to, text);
        if (date == null || moved.header().date() != null) {
            return text;
        }
        Integer emptyVariable = moved.header().lines().get(DATE);
        String rest = emptyVariable == null ? text : VariableLines.without(text, emptyVariable);
        String next = VariableLines.insert(to, rest, DATE, date.toLocalDate().toString());
        Document dated = parser.parse(to, next);
        return date.equals(dated.header().date()) && VariableLines.differOnlyIn(DATE, moved, dated) ? next : null;
    }

    /** Variables such as {@code image} name attachments by relative paths too. */
    public static String withAttachmentsRenamed(Move move, String source, String text) {
        int body = FrontMatter.read(source, text).bodyOffset();
        String variables = text.substring(0, body);
        for (String mention : move.mentions()) {
            var link = new Reference(false, mention, "");
            var renaming = new Respelling(move, source, link).find();
            if (renaming.isPresent() && move.resolveBefore(source, link).kind() == LinkTarget.Kind.ATTACHMENT) {
                variables = variables.replaceAll(
                        "(?m)((?:[:=\\[,]|^ *-) *[\"']?)"
                                + Pattern.quote(renaming.get().from()) + "(?=[\\s\"',\\]}])",
                        "$1" + Matcher.quoteReplacement(renaming.get().to()));
            }
        }
        return variables + text.substring(body);
    }
}
