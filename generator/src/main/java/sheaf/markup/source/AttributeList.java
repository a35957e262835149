package sheaf.markup.source;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads attributes such as {@code #id .class key=value key="two words" flag}, which authors put in braces after a
 * component, a heading or a link.
 */
public final class AttributeList {
    public static final String ID = "id";
    public static final String CLASS = "class";

    /** The value of a key that stands alone, as that of <code>{..key!}</code> is. */
    public static final String SET = "1";

    private final String text;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final String valueOfFlag;
    private int at;

    private AttributeList(String text, String valueOfFlag) {
        this.valueOfFlag = valueOfFlag;
        this.text = text;
    }

    /** The attributes in the order typed, with all classes under {@link #CLASS}. Null if the text is no such list. */
    public static @Nullable Map<String, String> read(String text) {
        return read(text, SET);
    }

    /** The same, with another value for a key that stands alone. */
    public static @Nullable Map<String, String> read(String text, String valueOfFlag) {
        var list = new AttributeList(text, valueOfFlag);
        for (list.skipSpace(); list.at < text.length(); list.skipSpace()) {
            if (!list.readOne()) {
                return null;
            }
        }
        return list.attributes;
    }

    /** The offset of the first given character that is not within a quoted value, or -1 if there is none on the line. */
    public static int end(String text, int start, char closer) {
        char quote = 0;
        for (int i = start; i < text.length() && text.charAt(i) != '\n'; i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                i += c == '\\' && Chars.at(text, i + 1) == quote ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == closer) {
                return i;
            } else if ((c == '"' || c == '\'') && Chars.at(text, i - 1) == '=') {
                quote = c;
            }
        }
        return -1;
    }

    private void skipSpace() {
        while (at < text.length() && (Chars.isSpace(text.charAt(at)) || text.charAt(at) == ',')) {
            at++;
        }
    }

    private boolean readOne() {
        char sign = text.charAt(at);
        if (sign == '#' || sign == '.') {
            at++;
            String name = bare(sign == '#' ? "" : ".#");
            attributes.merge(sign == '#' ? ID : CLASS, name, (old, next) -> sign == '#' ? next : old + " " + next);
            return !name.isEmpty();
        }
        int start = at;
        at = Chars.skipName(text, at);
        String key = text.substring(start, at);
        String value = Chars.at(text, at) == '=' ? value() : valueOfFlag;
        if (key.isEmpty() || value == null) {
            return false;
        }
        attributes.merge(key, value, (old, next) -> key.equals(CLASS) ? old + " " + next : next);
        return at == text.length() || Chars.isSpace(text.charAt(at)) || text.charAt(at) == ',';
    }

    /** Null if a quote is never closed. */
    private @Nullable String value() {
        char quote = Chars.at(text, ++at);
        if (quote != '"' && quote != '\'') {
            return bare("");
        }
        var value = new StringBuilder();
        for (at++; at < text.length(); at++) {
            if (text.charAt(at) == quote) {
                at++;
                return value.toString();
            }
            at += text.charAt(at) == '\\' && Chars.at(text, at + 1) == quote ? 1 : 0;
            value.append(text.charAt(at));
        }
        return null;
    }

    /** Reads up to a space or one of the given characters. */
    private String bare(String ends) {
        int start = at;
        while (at < text.length() && !Chars.isSpace(text.charAt(at)) && ends.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }
}
