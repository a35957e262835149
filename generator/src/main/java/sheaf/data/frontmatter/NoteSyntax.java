package sheaf.data.frontmatter;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.source.Source;
import sheaf.text.Slugs;

/**
 * Rewrites what note-takers often type in front matter, and YAML would silently read as something else, into the YAML
 * that they meant. Every line stays where it is.
 */
final class NoteSyntax {
    private static final Pattern KEY = Pattern.compile("([\\p{L}\\d_][^:#]*+):(?:[ \\t\u00A0]++|$)");
    private static final Pattern ITEM = Pattern.compile(" *+- ++");
    /** A wikilink, which would be a list in a list, or a template's placeholder, which would be a map in a map. */
    private static final Pattern BRACKETED =
            Pattern.compile("!?\\[\\[(?![\\d\\s,.-]++,|\\d++, *+\\d)[^\\[\\]\"]++]]|\\{\\{");
    /** A title such as [Draft], which would be a list, or Track #4, whose end would be a comment. */
    private static final Pattern TITLE = Pattern.compile("\\[[^\\]]*+]|(?![\"'{|>&*!])(?:.*? )?#[\\p{L}\\d]");

    private static final Pattern COLOUR = Pattern.compile("#(?:\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8}) *");

    private static final Pattern HASHTAG = Pattern.compile("(^|[\\[, ] *+)#(?=[\\p{L}\\d_])");

    private NoteSyntax() {}

    static Source mend(Source source) {
        var mended = new StringBuilder(source.text().length() + 16);
        String key = "";
        boolean listMayFollow = false;
        for (int index = 0; index < source.lineCount(); index++) {
            String line = source.line(index);
            Matcher start = KEY.matcher(line);
            if (start.lookingAt()) {
                key = Slugs.fold(start.group(1).strip());
                String value = line.substring(start.end());
                listMayFollow = value.isEmpty();
                // A value that goes on below must stay as it is.
                boolean alone = !source.line(index + 1).startsWith(" ")
                        && !source.line(index + 1).startsWith("-");
                line = start.group(1) + ": " + (alone ? mend(key, value, true) : value);
            } else if (listMayFollow && start.usePattern(ITEM).lookingAt()) {
                String item = line.substring(start.end());
                listMayFollow = !item.startsWith("|")
                        && !item.startsWith(">")
                        && !KEY.matcher(item).lookingAt();
                line = line.substring(0, start.end()) + mend(key, item, false);
            } else if (!line.isBlank()) {
                listMayFollow = false;
            }
            mended.append(index == 0 ? "" : "\n").append(line);
        }
        return source.with(mended.toString());
    }

    private static String mend(String key, String value, boolean whole) {
        if (BRACKETED.matcher(value).lookingAt()
                || (key.equals("title") && TITLE.matcher(value).lookingAt())) {
            return "'" + value.strip().replace("'", "''") + "'";
        }
        if (!key.equals("tags") && !key.equals("categories")) {
            return COLOUR.matcher(value).matches() ? "'" + value.strip() + "'" : value;
        }
        if (value.startsWith("[") && value.indexOf('"') < 0 && value.indexOf('\'') < 0) {
            return HASHTAG.matcher(value).replaceAll("$1").replace('“', '"').replace('”', '"');
        }
        if (whole && value.startsWith("#") && HASHTAG.matcher(value).lookingAt()) {
            return "[" + String.join(", ", value.substring(1).strip().split("[, ]++#")) + "]";
        }
        return HASHTAG.matcher(value).lookingAt() && value.startsWith("#") ? value.substring(1) : value;
    }
}
