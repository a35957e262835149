package sheaf.highlight;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Marks the tags of Go templates, Jinja, Liquid and their kin. The text around them goes to the lexer of its own language,
 * with the tags blanked out, so a tag may stand inside an attribute or a string.
 */
record TemplateLexer(Lexer around) implements Lexer {
    /** Hugo's shortcodes open with {@code <} or {@code %} after the braces. A dash trims white space. */
    private static final Pattern OPENING = Pattern.compile("\\{(?:\\{[<%]?|%|#(?=[\\s-]))-?");

    private static final Pattern TOKEN = Pattern.compile("(?<string>\"[^\"\\n]*+\"|'[^'\\n]*+'|`[^`]*+`)"
            + "|(?<number>\\d[\\d.]*+)|(?<variable>[$.][\\w.]*+)|(?<word>\\w[\\w.]*+)");

    private static final Set<String> KEYWORDS = Set.of(
            "and",
            "as",
            "block",
            "break",
            "continue",
            "define",
            "else",
            "end",
            "if",
            "in",
            "is",
            "not",
            "or",
            "range",
            "return",
            "template",
            "with");
    private static final Set<String> CONSTANTS = Set.of("true", "false", "nil", "none", "True", "False", "None");

    @Override
    public void mark(String code, Spans spans) {
        Matcher opening = OPENING.matcher(code);
        if (!opening.find()) {
            around.mark(code, spans);
            return;
        }
        @Nullable Style[] styles = new Style[code.length()];
        char[] outside = code.toCharArray();
        for (int from = 0; opening.find(from); ) {
            int closing = code.indexOf(closingOf(code.charAt(opening.start() + 1)), opening.end());
            if (closing < 0) {
                break;
            }
            from = closing + 2;
            markTag(code, opening.start(), opening.end(), closing, styles);
            for (int i = opening.start(); i < from; i++) {
                outside[i] = outside[i] == '\n' ? '\n' : ' ';
            }
        }
        around.mark(new String(outside), (start, end, style) -> {
            for (int i = start; i < end; i++) {
                if (styles[i] == null && outside[i] == code.charAt(i)) {
                    styles[i] = style;
                }
            }
        });
        markRuns(code, styles, spans);
    }

    private static String closingOf(char sign) {
        return sign == '{' ? "}}" : sign + "}";
    }

    private static void markTag(String code, int start, int body, int closing, @Nullable Style[] styles) {
        char sign = code.charAt(start + 1);
        boolean shortcode = sign == '{' && "<%".indexOf(code.charAt(start + 2)) >= 0;
        int first = Lines.skipSpaces(code, body);
        if (sign == '#' || (!shortcode && code.startsWith("/*", first))) {
            Arrays.fill(styles, start, closing + 2, Style.COMMENT);
            return;
        }
        int end = closing > body && "->%".indexOf(code.charAt(closing - 1)) >= 0 ? closing - 1 : closing;
        Arrays.fill(styles, start, body, Style.PREPROCESSOR);
        Arrays.fill(styles, end, closing + 2, Style.PREPROCESSOR);
        boolean statement = sign == '%' || shortcode;
        for (Matcher token = TOKEN.matcher(code).region(body, end); token.find(); statement = false) {
            Arrays.fill(styles, token.start(), token.end(), statement ? Style.KEYWORD : style(token, code));
        }
    }

    private static Style style(Matcher token, String code) {
        if (token.group("string") != null) {
            return Style.STRING;
        } else if (token.group("number") != null || CONSTANTS.contains(token.group())) {
            return Style.CONSTANT;
        } else if (KEYWORDS.contains(token.group())) {
            return Style.KEYWORD;
        }
        int start = token.start();
        boolean filter = code.startsWith("|", start - 1) || code.startsWith("| ", start - 2);
        return filter || code.startsWith("(", token.end()) ? Style.FUNCTION : Style.VARIABLE;
    }

    /** Marks each run of characters that have one style and lie on one line. */
    private static void markRuns(String code, @Nullable Style[] styles, Spans spans) {
        for (int i = 0; i < styles.length; i++) {
            int start = i;
            Style style = styles[i];
            if (style != null && code.charAt(i) != '\n') {
                while (i + 1 < styles.length && styles[i + 1] == style && code.charAt(i + 1) != '\n') {
                    i++;
                }
                spans.mark(start, i + 1, style);
            }
        }
    }
}
