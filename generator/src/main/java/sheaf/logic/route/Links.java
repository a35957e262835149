package sheaf.logic.route;

import sheaf.expression.Values;
import sheaf.expression.host.Scope;
import sheaf.text.Percent;

/** Turns a URL that logic gives into one that a browser can follow. */
public final class Links {
    private static final String LEGAL_SIGNS = "-._~:/?#[]@!$&'()*+,;=%";

    private Links() {}

    /** A path from the site's root gains the base path, as in a page. Whatever a URL cannot hold is encoded. */
    public static String of(String typed, Scope scope) {
        var url = new StringBuilder();
        typed.strip().codePoints().forEach(c -> {
            String character = Character.toString(c);
            url.append(LEGAL_SIGNS.contains(character) ? character : Percent.encode(character));
        });
        if (url.indexOf("/") == 0 && url.indexOf("//") != 0) {
            String home = Values.text(Values.member(scope.root("site"), "url", scope));
            url.replace(0, 1, home.isEmpty() ? "/" : home);
        }
        return url.toString();
    }
}
