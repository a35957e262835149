package sheaf.markup.header;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;
import sheaf.text.Slugs;

/**
 * What a page's path says of it.
 *
 * @param stem the file's name without its date and extension
 * @param day from the start of that name, or for an index file, of its folder's
 */
public record FileName(String stem, @Nullable LocalDate day) {
    private static final int DAY_LENGTH = "YYYY-MM-DD".length();

    public static FileName of(String path) {
        int start = path.lastIndexOf('/') + 1;
        int dot = path.lastIndexOf('.');
        String name = path.substring(start, dot > start ? dot : path.length());
        if (name.equalsIgnoreCase("index")) {
            return new FileName(name, prefix(path.substring(path.lastIndexOf('/', start - 2) + 1, start)));
        }
        LocalDate day = prefix(name);
        return new FileName(day == null ? name : name.substring(DAY_LENGTH + 1), day);
    }

    /** The title of a page that gives itself none. An index file takes its folder's, so it has none here. */
    String title() {
        return switch (stem.toLowerCase(Locale.ROOT)) {
            case "index", "_index", "readme" -> "";
            default -> Slugs.composed(stem);
        };
    }

    /** The first {@code YYYY/MM/DD} that makes whole parts of a URL, or null. */
    static @Nullable LocalDate dayIn(String url) {
        String parts = "/" + url + "/";
        for (int slash = 0; slash >= 0; slash = parts.indexOf('/', slash + 1)) {
            LocalDate day = Chars.at(parts, slash + 1 + DAY_LENGTH) == '/' ? dayAt(parts, slash + 1, '/') : null;
            if (day != null) {
                return day;
            }
        }
        return null;
    }

    private static @Nullable LocalDate prefix(String name) {
        char after = Chars.at(name, DAY_LENGTH);
        return (after == '-' || after == '_') && name.length() > DAY_LENGTH + 1 ? dayAt(name, 0, '-') : null;
    }

    private static @Nullable LocalDate dayAt(String text, int start, char separator) {
        boolean shaped = Chars.skipDigits(text, start) == start + 4
                && text.charAt(start + 4) == separator
                && Chars.skipDigits(text, start + 5) == start + 7
                && text.charAt(start + 7) == separator
                && Chars.skipDigits(text, start + 8) == start + DAY_LENGTH;
        if (!shaped) {
            return null;
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(text, start, start + 4, 10),
                    Integer.parseInt(text, start + 5, start + 7, 10),
                    Integer.parseInt(text, start + 8, start + DAY_LENGTH, 10));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
