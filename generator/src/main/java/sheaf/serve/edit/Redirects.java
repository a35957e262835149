package sheaf.serve.edit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.FrontMatter;
import sheaf.markup.Document;
import sheaf.markup.DocumentParser;
import sheaf.site.Urls;
import sheaf.text.Json;

/** Adds a URL to a page's {@code redirect_from}, changing as little of its text as it can. */
final class Redirects {
    private static final String KEY = "redirect_from";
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
    static @Nullable String add(DocumentParser parser, String source, String text, String url) {
        Document before = parser.parse(source, text);
        if (before.header().redirects().stream().map(Urls::typed).anyMatch(url::equals)) {
            return text;
        }
        var redirects = new Redirects(text, url);
        Integer line = before.header().lines().get(KEY);
        if (line != null) {
            redirects.extend(line - 1);
        } else {
            redirects.insert(FrontMatter.read(source, text).bodyLine() - 2);
        }
        String next = String.join("\n", redirects.lines);
        Document after = parser.parse(source, next);
        boolean sound = after.header().redirects().contains(redirects.url)
                && after.header().redirects().containsAll(before.header().redirects())
                && others(after).equals(others(before));
        return sound ? next : null;
    }

    /** The index is that of the front matter's closing line, or negative if there is none. */
    private void insert(int closing) {
        if (closing < 0) {
            lines.addAll(0, List.of("---", KEY + ": [" + quoted + "]", "---"));
        } else if (lines.get(closing).strip().equals("+++")) {
            // Any later line might fall under a table.
            lines.add(lines.stream().map(String::strip).toList().indexOf("+++") + 1, KEY + " = [" + quoted + "]");
        } else {
            lines.add(closing, KEY + ": [" + quoted + "]");
        }
    }

    private void extend(int index) {
        Matcher setting = SETTING.matcher(lines.get(index));
        if (!setting.matches()) {
            return;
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
    }

    private static Map<String, @Nullable Object> others(Document document) {
        Map<String, @Nullable Object> variables = new HashMap<>(document.variables());
        variables.remove(KEY);
        return variables;
    }
}
