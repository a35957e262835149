package sheaf.markup.markdown.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.markup.html.CodeListing;
import sheaf.markup.source.AttributeList;

/**
 * What follows the opening fence of a block of code. Many tools put words of their own there, as in {@code rust,ignore},
 * so unlike an {@link AttributeList} this passes over whatever it cannot read.
 *
 * @param language empty if none is named
 * @param arguments a bare <code>{2,4-5}</code> is among them as {@code hl_lines}
 * @param hasOpenQuote whether a value was left out because its quote is never closed
 */
record FenceInfo(String language, Map<String, String> arguments, boolean hasOpenQuote) {
    private static final Pattern ARGUMENT = Pattern.compile("""
            \\{ \\s*+ (?<lines> \\d [^{}=]*+ ) }
            | (?<key> [.\\#]? [\\w-]++ )
              (?: = (?: "(?<double> [^"]*+ )" | '(?<single> [^']*+ )' | \\[ (?<list> [^\\[\\]]*+ ) ]
                      | (?<open> ["'] ) .*+
                      | (?<bare> \\d [\\d,\\x20-]* (?<= [\\d-] ) (?! [^\\s,}] ) | [^\\s,}]*+ ) ) )?
            """, Pattern.COMMENTS);

    static FenceInfo read(String info) {
        int start = info.startsWith("{.") ? 2 : info.startsWith("{ .") ? 3 : 0;
        int end = start;
        while (end < info.length() && " \t,{}:=".indexOf(info.charAt(end)) < 0) {
            end++;
        }
        if (end == info.length()) {
            return new FenceInfo(info.substring(start), Map.of(), false);
        }
        // A first word that has a value is an argument, and no language.
        end = info.charAt(end) == '=' && CodeListing.ARGUMENTS.contains(info.substring(start, end)) ? start : end;
        Map<String, String> arguments = new LinkedHashMap<>();
        boolean hasOpenQuote = false;
        for (Matcher found = ARGUMENT.matcher(info).region(end, info.length()); found.find(); ) {
            if (found.group("lines") != null) {
                arguments.put(CodeListing.MARKED, found.group("lines"));
            } else if (found.group("open") != null) {
                hasOpenQuote = true;
            } else {
                put(found.group("key"), value(found), arguments);
            }
        }
        return new FenceInfo(info.substring(start, end), arguments, hasOpenQuote);
    }

    private static void put(String key, String value, Map<String, String> arguments) {
        switch (key.charAt(0)) {
            case '#' -> arguments.put(AttributeList.ID, key.substring(1));
            case '.' -> arguments.merge(AttributeList.CLASS, key.substring(1), (old, next) -> old + " " + next);
            default -> arguments.put(key, value);
        }
    }

    private static String value(Matcher found) {
        for (String form : new String[] {"double", "single", "list", "bare"}) {
            if (found.group(form) != null) {
                return found.group(form);
            }
        }
        return AttributeList.SET;
    }
}
