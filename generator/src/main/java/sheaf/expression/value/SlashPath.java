package sheaf.expression.value;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import sheaf.expression.host.Budget;

/** A path of names and slashes. It is only text: it never touches a file. */
public record SlashPath(String text) {
    /** This path and one more part, with single slashes and with {@code .} and {@code ..} followed. */
    public SlashPath join(String part) {
        String joined = text.isEmpty() ? part : text + "/" + part;
        boolean absolute = joined.startsWith("/");
        Deque<String> names = new ArrayDeque<>();
        for (String name : names(joined)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".") && !(name.equals("..") && absolute)) {
                names.add(name);
            }
        }
        String end = joined.endsWith("/") && !names.isEmpty() ? "/" : "";
        return new SlashPath((absolute ? "/" : "") + String.join("/", names) + end);
    }

    public String basename() {
        return text.substring(text.lastIndexOf('/') + 1);
    }

    public String dirname() {
        int slash = text.lastIndexOf('/');
        return text.substring(0, slash == 0 ? 1 : Math.max(slash, 0));
    }

    /** What follows the last dot of the last name, unless that dot starts the name. */
    public String extension() {
        String name = basename();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1) : "";
    }

    /** The link that leads from one absolute path to this one. */
    String relativeTo(String base) {
        String[] from = names(base);
        String[] to = names(text);
        int shared = 0;
        while (shared < from.length - 1 && shared < to.length - 1 && from[shared].equals(to[shared])) {
            shared++;
        }
        String down = String.join("/", Arrays.asList(to).subList(shared, to.length));
        String link = "../".repeat(from.length - 1 - shared) + down;
        // With no "./", an empty link would be this page, and a first name with a colon would be a scheme.
        return link.isEmpty() || link.startsWith("/") || names(link)[0].contains(":") ? "./" + link : link;
    }

    @Override
    public String toString() {
        return text;
    }

    private static String[] names(String path) {
        String[] names = path.split("/", Budget.MAX_ITEMS + 1);
        Budget.checkItems(names.length);
        return names;
    }
}
