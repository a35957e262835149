package sheaf.remote.ssh;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The patterns of {@code config} and {@code known_hosts}: {@code *} and {@code ?} are wild, and {@code !} excludes. */
final class HostPatterns {
    private HostPatterns() {}

    static boolean match(List<String> patterns, String host) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, host))
                && patterns.stream()
                        .noneMatch(pattern -> pattern.startsWith("!") && matches(pattern.substring(1), host));
    }

    private static boolean matches(String pattern, String host) {
        String regex = pattern.codePoints()
                .mapToObj(c -> switch (c) {
                    case '*' -> ".*";
                    case '?' -> ".";
                    default -> Pattern.quote(Character.toString(c));
                })
                .collect(Collectors.joining());
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(host).matches();
    }
}
