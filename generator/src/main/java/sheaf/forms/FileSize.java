package sheaf.forms;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.expression.Values;
import sheaf.expression.host.ValueException;
import sheaf.logic.route.Upload;

/** The most that an upload may weigh, in bytes and as its author wrote it. */
record FileSize(long bytes, String text) {
    static final String USUAL = "5 MB";

    private static final Pattern FORM = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,9})?) *(|b|kb|mb|kib|mib)");

    static FileSize parse(String typed) {
        String text = typed.strip();
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new ValueException(
                    "maxsize cannot be " + Values.describe(typed), "Write a size such as 500 kB or 2 MB.");
        }
        long unit =
                switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "kb" -> 1000;
                    case "mb" -> 1000 * 1000;
                    case "kib" -> 1024;
                    case "mib" -> 1024 * 1024;
                    default -> 1;
                };
        long bytes = Math.round(Double.parseDouble(parts.group(1)) * unit);
        if (bytes > Upload.MAX_BYTES) {
            throw ValueException.limit(
                    "maxsize is above the limit of " + (Upload.MAX_BYTES >> 20) + " MiB", "Ask for a smaller file.");
        }
        return new FileSize(bytes, parts.group(2).isEmpty() ? text + " B" : text);
    }
}
