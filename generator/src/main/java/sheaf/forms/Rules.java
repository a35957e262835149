package sheaf.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Expression;
import sheaf.expression.host.ValueException;
import sheaf.logic.Frame;
import sheaf.logic.route.Upload;

/** The checks that a browser makes of a control, made again, since anyone can send a request. */
final class Rules {
    private Rules() {}

    static @Nullable Fault firstFault(FormEntry entry, Frame frame) {
        if (!entry.isOpen()) {
            return null;
        }
        Field field = entry.lead();
        if (entry.isRequired() && entry.values().stream().allMatch(String::isBlank)) {
            return Fault.of("required");
        } else if (field.kind() == FieldKind.UPLOAD) {
            return ofFiles(entry.files(), field.settings());
        }
        Set<String> offered = entry.offered();
        if (offered != null) {
            boolean known = entry.values().stream().allMatch(value -> value.isEmpty() || offered.contains(value));
            return known ? null : Fault.of("choice");
        }
        try {
            return entry.value().isEmpty() ? null : ofText(entry.value(), field, frame);
        } catch (ValueException e) {
            throw e.at(field.source().position());
        }
    }

    private static @Nullable Fault ofText(String value, Field field, Frame frame) {
        AttributeValues settings = field.settings();
        long most = settings.number("maxlength", Long.MAX_VALUE);
        long least = settings.number("minlength", 0);
        if (value.length() > most) {
            return new Fault("maxlength", most);
        } else if (value.length() < least) {
            return new Fault("minlength", least);
        } else if (settings.has("pattern") && !fitsPattern(value, field, frame)) {
            return Fault.FORMAT;
        }
        return InputTypes.firstFault(value, settings);
    }

    /** Goes through the expression language, which keeps a pattern's size and work within limits. */
    private static boolean fitsPattern(String value, Field field, Frame frame) {
        String whole = "(?:" + field.settings().text("pattern") + ")\\z";
        return Expression.parse("value matches pattern", field.source().position())
                .test(frame.callee(Map.of("value", value, "pattern", whole)));
    }

    private static @Nullable Fault ofFiles(List<Upload> files, AttributeValues settings) {
        FileSize most = FileSize.parse(settings.text("maxsize", FileSize.USUAL));
        for (Upload file : files) {
            if (file.size() > most.bytes()) {
                return new Fault("maxsize", most.text());
            } else if (settings.has("accept") && !accepts(settings.text("accept"), file)) {
                return Fault.of("accept");
            }
        }
        return null;
    }

    private static boolean accepts(String accept, Upload file) {
        String name = file.filename().toLowerCase(Locale.ROOT);
        return Arrays.stream(accept.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .anyMatch(kind -> (kind.startsWith(".") && name.endsWith(kind))
                        || kind.equals(file.type())
                        || kind.equals("*/*")
                        || kind.equals(file.type().split("/", 2)[0] + "/*"));
    }
}
