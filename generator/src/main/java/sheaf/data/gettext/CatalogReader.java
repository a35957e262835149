package sheaf.data.gettext;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** Reads the entries of a {@code .po} file. */
final class CatalogReader {
    private static final String ORDER = "An entry is msgid \"text\", then msgstr \"translation\"; "
            + "or msgid, msgid_plural, then msgstr[0], msgstr[1] and so on.";

    private final Source source;
    private final Charset charset;
    private final Map<Translations.Key, List<String>> forms = new HashMap<>();
    private final Map<Translations.Key, Position> positions = new HashMap<>();
    private PluralRule rule = n -> n == 1 ? 0 : 1;
    private int next;
    private boolean fuzzy;

    /** The charset is that of the bytes that numbered escapes stand for. */
    CatalogReader(Source source, Charset charset) {
        this.charset = charset;
        this.source = source;
    }

    Translations read() {
        for (skipComments(); next < source.lineCount(); skipComments()) {
            entry();
        }
        return new Translations(forms, rule);
    }

    private void entry() {
        boolean skipped = fuzzy;
        fuzzy = false;
        Position at = source.position(next, 0);
        var key = new Translations.Key(isAt("msgctxt") ? field("msgctxt") : "", field("msgid"));
        List<String> texts = new ArrayList<>();
        if (isAt("msgid_plural")) {
            field("msgid_plural");
            do {
                texts.add(field("msgstr[" + texts.size() + "]"));
            } while (source.line(next).strip().startsWith("msgstr"));
        } else {
            texts.add(field("msgstr"));
        }
        if (key.message().isEmpty()) {
            // Tools mark a new header as fuzzy, and gettext obeys it all the same.
            header(texts.get(0), at);
        } else if (!skipped) {
            Position earlier = positions.putIfAbsent(key, at);
            List<String> other = forms.put(key, texts);
            if (earlier != null && !texts.equals(other)) {
                throw new SiteException(
                        at,
                        Source.quote(key.message()) + " is already translated on line " + earlier.line(),
                        "Remove one of the two, or tell them apart with msgctxt.");
            }
        }
    }

    private void header(String text, Position entry) {
        Matcher plural = Pattern.compile("(?i)Plural-Forms:[^\\n]*?\\bplural *=([^;\\n]*)")
                .matcher(text);
        // EXPRESSION is the placeholder in a template that nobody has filled in.
        if (plural.find() && !plural.group(1).strip().equals("EXPRESSION")) {
            int typed = source.text().indexOf("Plural-Forms");
            rule = new PluralParser(plural.group(1), typed < 0 ? entry : source.position(typed)).parse();
        }
    }

    private boolean isAt(String keyword) {
        String line = source.line(next).strip();
        return line.startsWith(keyword)
                && !line.startsWith("_", keyword.length())
                && !line.startsWith("[", keyword.length());
    }

    /** The strings after a keyword, on its line and those below, joined. */
    private String field(String keyword) {
        if (!isAt(keyword)) {
            throw new SiteException(
                    source.position(Math.min(next, source.lineCount() - 1), 0), keyword + " should come here", ORDER);
        }
        var text = new StringBuilder();
        int from = source.line(next).indexOf(keyword) + keyword.length();
        do {
            string(from, text);
            next++;
            skipComments();
            from = 0;
        } while (source.line(next).strip().startsWith("\""));
        return text.toString();
    }

    private void string(int from, StringBuilder out) {
        String line = source.line(next).stripTrailing();
        int at = line.length() - line.substring(from).stripLeading().length();
        if (!line.startsWith("\"", at)) {
            throw new SiteException(
                    source.position(next, at), "this text is not in quotes", "Put it between straight double quotes.");
        }
        int opening = at++;
        while (at < line.length() && line.charAt(at) != '"') {
            if (line.charAt(at) == '\\' && at + 1 < line.length()) {
                at = escape(line, at, out);
            } else {
                out.append(line.charAt(at++));
            }
        }
        if (at == line.length()) {
            throw new SiteException(
                    source.position(next, opening), "this quote is never closed", "End the line with \".");
        }
        String rest = line.substring(at + 1).strip();
        if (!rest.isEmpty() && !rest.startsWith("#")) {
            throw new SiteException(
                    source.position(next, at),
                    "this quote ends the text, but more follows",
                    "Write \\\" for a quote inside the text.");
        }
    }

    /** Appends what the escape at that index stands for, and returns the index after it. */
    private int escape(String line, int at, StringBuilder out) {
        int known = "ntrabfv\"'?\\".indexOf(line.charAt(at + 1));
        if (known >= 0) {
            out.append("\n\t\r\7\b\f\13\"'?\\".charAt(known));
            return at + 2;
        }
        // Numbered escapes are bytes, so a run of them may be one character.
        Matcher code =
                Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))").matcher(line);
        var bytes = new ByteArrayOutputStream();
        int end = at;
        while (code.region(end, line.length()).lookingAt()) {
            bytes.write(
                    code.group(1) != null ? Integer.parseInt(code.group(1), 8) : Integer.parseInt(code.group(2), 16));
            end = code.end();
        }
        if (end == at) {
            throw new SiteException(
                    source.position(next, at),
                    "a backslash starts an escape, and gettext does not know this one",
                    "Write \\\\ for a backslash.");
        }
        out.append(bytes.toString(charset));
        return end;
    }

    /** Passes blank lines and comments, and notes whether they mark the next entry as fuzzy. */
    private void skipComments() {
        for (; next < source.lineCount(); next++) {
            String line = source.line(next).strip();
            if (line.startsWith("#,") && line.contains("fuzzy")) {
                fuzzy = true;
            } else if (line.startsWith("#~")) {
                // The mark belonged to this obsolete entry.
                fuzzy = false;
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                return;
            }
        }
    }
}
