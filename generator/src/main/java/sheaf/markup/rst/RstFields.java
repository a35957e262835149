package sheaf.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.date.DateParser;
import sheaf.markup.source.Assignment;
import sheaf.markup.source.MarkupSource;

/** The field list at the top of a reStructuredText page, as variables. */
public final class RstFields {
    private static final Pattern FIELD = Pattern.compile(":([^:`]++):(?:\\s++(.*))?");
    private static final Pattern ADORNMENT = Pattern.compile("(\\p{Punct})\\1++\\s*+");

    private RstFields() {}

    /** Reads the fields without Docutils, so that a page which cannot be converted is still known to be a draft or private. */
    public static List<Assignment> read(MarkupSource source, int start) {
        List<Assignment> fields = new ArrayList<>();
        String[] lines = source.text().substring(start).split("\n", -1);
        int offset = start;
        for (int i = 0; i < lines.length; offset += lines[i++].length() + 1) {
            Matcher field = FIELD.matcher(lines[i]);
            if (field.matches()) {
                var value = new StringBuilder(field.group(2) == null ? "" : field.group(2));
                for (int next = i + 1; next < lines.length && isIndented(lines[next]); next++) {
                    value.append(' ').append(lines[next].strip());
                }
                fields.add(new Assignment(field.group(1), value.toString().strip(), source.position(offset)));
            } else if (isBodyText(lines[i], i + 1 < lines.length ? lines[i + 1] : "")) {
                break;
            }
        }
        return fields;
    }

    /** The fields, with Pelican's {@code modified} under the name {@code updated} too. A field of that name wins. */
    public static List<Assignment> withUpdated(List<Assignment> fields) {
        List<Assignment> all = new ArrayList<>(fields);
        for (Assignment field : fields) {
            if (field.key().equalsIgnoreCase("modified") && DateParser.isDate(field.value())) {
                all.add(0, new Assignment("updated", field.value(), field.position()));
            }
        }
        return all;
    }

    private static boolean isBodyText(String line, String next) {
        return !line.isBlank()
                && !isIndented(line)
                && !line.startsWith("..")
                && !ADORNMENT.matcher(line).matches()
                && !ADORNMENT.matcher(next).matches();
    }

    private static boolean isIndented(String line) {
        return line.startsWith(" ") || line.startsWith("\t");
    }
}
