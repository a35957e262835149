package sheaf.data.frontmatter;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.text.Casing;

/**
 * A line that looks as if it set a variable, in any syntax that an author might try. It serves to notice what a line was
 * meant to do where no reader takes it as a variable.
 *
 * @param key as typed
 * @param value in lower case, without quotes
 */
public record KeyLine(Form form, String key, String value) {
    /** The variable that makes a page private. */
    public static final String ENCRYPT = "encrypt";

    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");
    private static final Pattern SETTING = Pattern.compile(
            "\\h*+(?<opening><!--|\\{\\.{0,2}+|:|\\.\\.|)\\h*+[\"'“]?(?<key>[\\p{L}_][\\p{L}\\p{N}_.-]*+)[\"'”]?\\h*+"
                    + "(?:::?|[=：]|(?<flag>!)(?=}))\\h*+[\"'“]?(?<value>[^\"'“”#}>]*+).*");

    /** What stands around the key and the value. */
    public enum Form {
        /** Nothing, as in YAML, TOML and JSON. */
        PLAIN,
        /** Braces, as in a directive. */
        DIRECTIVE,
        /** A colon before the key, as in reStructuredText. */
        FIELD,
        /** The signs of a comment in HTML or reStructuredText. */
        COMMENT
    }

    /** Null if the line does not look like a setting. */
    public static @Nullable KeyLine of(String line) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            return null;
        }
        Form form =
                switch (setting.group("opening")) {
                    case "" -> Form.PLAIN;
                    case ":" -> Form.FIELD;
                    case "<!--", ".." -> Form.COMMENT;
                    default -> Form.DIRECTIVE;
                };
        String value = setting.group("flag") != null ? "true" : setting.group("value");
        return new KeyLine(
                form,
                setting.group("key"),
                Casing.lower(value.strip().replaceFirst("(,|--)$", "").strip()));
    }

    /** The settings on a line. One that holds a JSON object may have several. */
    public static List<KeyLine> allIn(String line) {
        return List.of(line.stripLeading().startsWith("{") ? line.split(",") : new String[] {line}).stream()
                .<KeyLine>mapMulti((part, found) -> {
                    KeyLine setting = of(part);
                    if (setting != null) {
                        found.accept(setting);
                    }
                })
                .toList();
    }

    /** Whether any line of a text would keep a page from the public, if it were read as a variable. */
    public static boolean anyWithholds(String text) {
        return text.lines().flatMap(line -> allIn(line).stream()).anyMatch(KeyLine::withholds);
    }

    /** Whether this has a key, in any case. */
    public boolean sets(String name) {
        return key.equalsIgnoreCase(name);
    }

    public boolean saysYes() {
        return YES.contains(value);
    }

    /** Whether this is meant to keep a page from the public, either way. */
    public boolean withholds() {
        return meansPrivate() || meansDraft();
    }

    /** Whether the key is {@code encrypt} or a slip for it, and the value is not a plain no. */
    public boolean meansPrivate() {
        String name = Casing.lower(key.substring(key.lastIndexOf('.') + 1));
        boolean near = !name.startsWith("de")
                && Spelling.nearest(ENCRYPT, List.of(name)).isPresent();
        return near ? !NO.contains(value) : name.equals("encryption") && saysYes();
    }

    /** Whether this is one of the ways in which generators mark a draft. */
    public boolean meansDraft() {
        return switch (Casing.lower(key)) {
            case "draft", "headless" -> saysYes();
            case "published", "publish" -> NO.contains(value);
            case "status" -> List.of("draft", "skip", "private").contains(value);
            default -> false;
        };
    }
}
