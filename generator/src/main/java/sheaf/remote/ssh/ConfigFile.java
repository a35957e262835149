package sheaf.remote.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code Host} blocks of a config, for when {@code ssh} cannot be asked. It skips {@code Match} blocks. */
final class ConfigFile {
    private static final Pattern LINE = Pattern.compile("\\s*(\\w+)[\\s=]+(.*)");

    private ConfigFile() {}

    static Options options(Path file, String host) throws IOException {
        var options = new Options();
        boolean applies = true;
        for (String text : lines(file)) {
            Matcher line = LINE.matcher(text);
            if (!line.matches()) {
                continue;
            }
            String keyword = line.group(1);
            List<String> arguments = arguments(line.group(2));
            if (keyword.equalsIgnoreCase("Host")) {
                applies = HostPatterns.match(arguments, host);
            } else if (keyword.equalsIgnoreCase("Match")) {
                applies = false;
            } else if (applies) {
                options.add(keyword, arguments);
            }
        }
        return options;
    }

    /** None if there is no such file. Bytes that are not UTF-8 spoil only their own line. */
    static List<String> lines(Path file) throws IOException {
        return Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
                : List.of();
    }

    /** Splits at spaces outside quotes, up to a comment. A backslash escapes only a quote, a space or itself. */
    private static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        var word = new StringBuilder();
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && i + 1 < text.length() && "\\\"' ".indexOf(text.charAt(i + 1)) >= 0) {
                word.append(text.charAt(++i));
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            } else if (c == quote) {
                quote = 0;
            } else if (quote == 0 && c == '#' && word.isEmpty()) {
                break;
            } else if (quote == 0 && Character.isWhitespace(c)) {
                arguments.add(word.toString());
                word.setLength(0);
            } else {
                word.append(c);
            }
        }
        arguments.add(word.toString());
        arguments.removeIf(String::isEmpty);
        return arguments;
    }
}
