package sheaf.markup.source;

import java.util.Locale;

/** Tells apart the URLs that authors type. */
public final class TypedUrls {
    private TypedUrls() {}

    /** Whether the URL leads within the site. One that another generator was meant to fill in leads nowhere. */
    public static boolean isInSite(String url) {
        return !url.isEmpty()
                && scheme(url).isEmpty()
                && !url.startsWith("//")
                && !url.contains("{{")
                && !url.contains("{%");
    }

    /** Whether the URL is relative, or else for the web or for mail. */
    public static boolean isSafe(String url) {
        return switch (scheme(url)) {
            case "http", "https", "mailto" -> true;
            case "" -> !url.isEmpty() && url.chars().noneMatch(Character::isISOControl);
            default -> false;
        };
    }

    /** In lower case, or empty. */
    public static String scheme(String url) {
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (c == ':') {
                return url.substring(0, i).toLowerCase(Locale.ROOT);
            }
            if (!Chars.isLetter(c) && (i == 0 || !(Chars.isDigit(c) || c == '+' || c == '-' || c == '.'))) {
                break;
            }
        }
        return "";
    }
}
