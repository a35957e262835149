package sheaf.serve.edit.move;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Document;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.Urls;
import sheaf.text.Json;

/** Adds a URL to a page's {@code redirect_from} or takes one out, changing as little of its text as it can. */
public final class Redirects {
    private static final String KEY = "redirect_from";
    private static final int MOST_TRIED = 10;
    private static final Pattern SETTING = Pattern.compile("(\\s*[^:=]+[:=]) *(.*?)(\\s+#.*)?");
    private static final Pattern ITEM = Pattern.compile("(\\s*- ).*");

    private final List<String> lines;
    private final String url;
    private final String quoted;

    private Redirects(String text, String url) {
        lines = new ArrayList<>(List.of(text.split("\n", -1)));
        this.url = url.replace("%", "%25").replace(",", "%2C");
        quoted = Json.write(this.url);
    }

    /** The page's new text; null if its variables are written in a way that this cannot add to. */
    public static @Nullable String add(DocumentParser parser, String source, String text, String url) {
        Document before = parser.parse(source, text);
        if (before.header().redirects().stream().map(Urls::typed).anyMatch(url::equals)) {
            return text;
        }
        var redirects = new Redirects(text, url);
        Integer line = before.header().lines().get(KEY);
        String next = line == null
                ? VariableLines.insert(source, text, KEY, "[" + redirects.quoted + "]")
                : redirects.extendedAt(line - 1);
        Document after = parser.parse(source, next);
        boolean sound = after.header().redirects().contains(redirects.url)
                && after.header().redirects().containsAll(before.header().redirects())
                && VariableLines.differOnlyIn(KEY, before, after);
        return sound ? next : null;
    }

    /** The page's new text; null if the URL is written in a way that this cannot take out. */
    public static @Nullable String remove(DocumentParser parser, String source, String text, String url) {
        Document before = parser.parse(source, text);
        List<String> kept = new ArrayList<>(before.header().redirects());
        String typed = kept.stream()
                .filter(each -> url.equals(Urls.typed(each)))
                .findFirst()
                .orElse(null);
        if (typed == null) {
            return text;
        }
        kept.remove(typed);
        // Each way in which a list may hold the URL is tried, and the parser says which one it was.
        String item = "[\"']?" + Pattern.quote(typed) + "[\"']?";
        for (String spelling : List.of("(?m)^ *- +" + item + " *\n", ", *" + item, item + ", *", item)) {
            for (MatchResult found : Pattern.compile(spelling)
                    .matcher(text)
                    .results()
                    .limit(MOST_TRIED)
                    .toList()) {
                String next = text.substring(0, found.start()) + text.substring(found.end());
                Document after = parser.parse(source, next);
                if (after.header().redirects().equals(kept) && VariableLines.differOnlyIn(KEY, before, after)) {
                    return next;
                }
            }
        }
        return null;
    }

    private String extendedAt(int index) {
        Matcher setting = SETTING.matcher(lines.get(index));
        if (!setting.matches()) {
            return String.join("\n", lines);
        }
        String key = setting.group(1);
        String value = setting.group(2);
        String comment = requireNonNullElse(setting.group(3), "");
        Matcher item = ITEM.matcher(index + 1 < lines.size() ? lines.get(index + 1) : "");
        if (key.strip().startsWith("{")) {
            lines.set(index, key + url + ", " + value);
        } else if (value.startsWith("[")) {
            lines.set(
                    index,
                    key + " [" + quoted + (value.matches("\\[\\s*]") ? "" : ", ") + value.substring(1) + comment);
        } else if (item.matches()) {
            lines.add(index + 1, item.group(1) + quoted);
        } else {
            lines.set(index, key + " [" + quoted + (value.isEmpty() ? "" : ", " + value) + "]" + comment);
        }
        return String.join("\n", lines);
    }
}
