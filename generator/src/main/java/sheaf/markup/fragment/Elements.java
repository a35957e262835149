package sheaf.markup.fragment;

import java.util.List;
import java.util.Set;
import sheaf.markup.source.Chars;

/** What HTML's parsing rules say of each element, by its name in lower case. */
public final class Elements {
    /** Elements whose content is not markup, and is not shown as text. */
    public static final List<String> OPAQUE =
            List.of("script", "style", "iframe", "textarea", "title", "xmp", "noembed", "noframes");

    private static final Set<String> VOID =
            names("area base br col embed hr img input link meta param source track wbr");

    private static final Set<String> BLOCKS = names("""
            address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure \
            footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table \
            tbody td tfoot th thead tr ul""");

    private Elements() {}

    public static boolean isVoid(String name) {
        return VOID.contains(name);
    }

    /** Whether the element ends a paragraph. */
    public static boolean isBlock(String name) {
        return BLOCKS.contains(name);
    }

    public static boolean isHeading(String name) {
        return name.length() == 2 && name.charAt(0) == 'h' && Chars.isDigit(name.charAt(1));
    }

    /** Whether the start of one element ends another that is still open. */
    public static boolean ends(String starting, String open) {
        return switch (open) {
            case "p", "svg", "math" -> isBlock(starting);
            case "a", "li", "option", "button", "table" -> starting.equals(open);
            case "dd", "dt" -> starting.equals("dd") || starting.equals("dt");
            case "td", "th" -> starting.equals("td") || starting.equals("th") || ends(starting, "tr");
            case "tr" -> starting.equals("tr") || ends(starting, "tbody");
            case "thead", "tbody", "tfoot" ->
                starting.equals("thead") || starting.equals("tbody") || starting.equals("tfoot");
            default -> isHeading(open) && isHeading(starting);
        };
    }

    /** Whether an open element keeps a starting one from ending anything outside it. */
    public static boolean shields(String open, String starting) {
        return switch (open) {
            case "table", "template", "object", "foreignobject" -> !starting.equals("a");
            case "td", "th", "caption" -> starting.equals("table");
            case "ul", "ol", "menu", "dl" -> starting.equals("li") || ends(starting, "dd");
            default -> false;
        };
    }

    /** Whether a character ends the name in a tag. */
    public static boolean endsName(char c) {
        return c == '>' || c == '/' || Chars.isSpace(c);
    }

    /** The name that starts at an offset. Only ASCII capitals are lowered, since a browser leaves the others alone. */
    public static String nameAt(String html, int start) {
        int end = start;
        while (end < html.length() && !endsName(html.charAt(end))) {
            end++;
        }
        String name = html.substring(start, end);
        for (int i = start; i < end; i++) {
            char c = html.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                name = name.replace(c, Character.toLowerCase(c));
            }
        }
        return name;
    }

    private static Set<String> names(String list) {
        return Set.of(list.split(" "));
    }
}
