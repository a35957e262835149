package sheaf.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.template.runtime.TranslatableText;

/** Writes messages as a gettext template, the {@code .pot} file from which each language's catalog starts. */
public final class GettextTemplate {
    private static final String HEADER = """
            msgid ""
            msgstr ""
            "MIME-Version: 1.0\\n"
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Content-Transfer-Encoding: 8bit\\n"
            """;

    private GettextTemplate() {}

    /** What gettext tells messages apart by. */
    private record Key(@Nullable String context, String singular) {}

    /** One entry for each different message, in the order of first use, with all its comments and places. */
    public static String write(List<TranslatableText> messages) {
        Map<Key, List<TranslatableText>> entries = new LinkedHashMap<>();
        for (TranslatableText message : messages) {
            entries.computeIfAbsent(new Key(message.context(), message.singular()), key -> new ArrayList<>())
                    .add(message);
        }
        var out = new StringBuilder(HEADER);
        entries.forEach((key, uses) -> writeEntry(key, uses, out));
        return out.toString();
    }

    private static void writeEntry(Key key, List<TranslatableText> uses, StringBuilder out) {
        out.append('\n');
        present(uses, TranslatableText::comment)
                .flatMap(String::lines)
                .forEach(line -> out.append("#. ").append(line).append('\n'));
        present(uses, use -> use.position().path() + ":" + use.position().line())
                .forEach(place -> out.append("#: ").append(place).append('\n'));
        if (key.context() != null) {
            writeField("msgctxt", key.context(), out);
        }
        writeField("msgid", key.singular(), out);
        Optional<String> plural = present(uses, TranslatableText::plural).findFirst();
        if (plural.isPresent()) {
            writeField("msgid_plural", plural.get(), out);
            writeField("msgstr[0]", "", out);
            writeField("msgstr[1]", "", out);
        } else {
            writeField("msgstr", "", out);
        }
    }

    private static Stream<String> present(
            List<TranslatableText> uses, Function<TranslatableText, @Nullable String> part) {
        return uses.stream().map(part).filter(Objects::nonNull).distinct();
    }

    private static void writeField(String keyword, String text, StringBuilder out) {
        out.append(keyword).append(text.contains("\n") ? " \"\"\n\"" : " \"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\t' -> out.append("\\t");
                case '\r' -> out.append("\\r");
                case '\n' -> out.append("\\n\"\n\"");
                default -> out.append(c);
            }
        }
        out.append("\"\n");
    }
}
