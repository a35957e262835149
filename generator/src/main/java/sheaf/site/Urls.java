package sheaf.site;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/** The rules that give pages and attachments their URLs. */
public final class Urls {
    public static final String HOME = "/";
    public static final String ARCHIVE = "/archive/";
    public static final String SEARCH = "/search/";
    public static final String RECENT = "/recent/";
    public static final String ALL = "/all/";
    public static final String WANTED = "/wanted/";
    public static final String NOT_FOUND = "/404.html";
    public static final String SITEMAP = "/sitemap.xml";

    public static final String DRAFTS = "_drafts";
    public static final List<String> PLACEHOLDERS = List.of("{folder}", "{slug}", "{year}", "{month}", "{day}");

    private static final String INDEX = "index.html";
    private static final int LONGEST_NAME_BYTES = 255;
    private static final int LONGEST_URL = 1000;

    private Urls() {}

    /** The path in the output folder. */
    public static String file(String url) {
        return url.endsWith("/") ? url.substring(1) + INDEX : url.substring(1);
    }

    /** The URL of a path in the output folder. */
    public static String ofFile(String path) {
        return "/" + (SitePaths.name(path).equals(INDEX) ? SitePaths.parent(path) : path);
    }

    /** The URL of a later page of a list, counted from 1. */
    public static String numbered(String url, int number) {
        return number == 1 ? url : asFolder(url) + "page/" + number + "/";
    }

    public static String feed(String url) {
        return asFolder(url) + "feed.xml";
    }

    public static String taxonomy(String name) {
        return "/" + slug(name) + "/";
    }

    public static String term(String taxonomy, String name) {
        return taxonomy(taxonomy) + Slugs.spelledOut(name) + "/";
    }

    public static String month(int year, int month) {
        return ARCHIVE + year + "/" + twoDigits(month) + "/";
    }

    /** The URL of a folder under the content's root. */
    public static String folder(String path) {
        if (path.isEmpty()) {
            return HOME;
        }
        String name = SitePaths.name(path);
        return folder(SitePaths.parent(path)) + (name.equals(DRAFTS) ? "" : slug(name) + "/");
    }

    /** An attachment keeps its name, in its folder's URL. The path is from the content's root. */
    public static String attachment(String path) {
        return folder(SitePaths.parent(path)) + Slugs.composed(SitePaths.name(path));
    }

    /** A name of symbols alone still needs a slug. */
    public static String slug(String name) {
        String slug = Slugs.of(name);
        return slug.isEmpty() ? Slugs.spelledOut(name) : slug;
    }

    /** A post's URL by the site's pattern. Null if it leads outside. */
    public static @Nullable String post(String pattern, String folder, String slug, OffsetDateTime date) {
        String url = pattern.replace("/{folder}/", folder)
                .replace("{folder}", folder)
                .replace("{year}", Integer.toString(date.getYear()))
                .replace("{month}", twoDigits(date.getMonthValue()))
                .replace("{day}", twoDigits(date.getDayOfMonth()))
                .replace("{slug}", slug);
        return typed(url);
    }

    /** A permalink or redirect: from the site's root, and a folder unless it ends in .html. Null if it leads outside. */
    public static @Nullable String typed(String text) {
        String path = SitePaths.resolve(
                "", Slugs.composed(Percent.decode(text.strip())).replace('\\', '/'));
        if (path == null) {
            return null;
        }
        return path.isEmpty() || path.endsWith("/") || path.endsWith(".html") ? ofFile(path) : "/" + path + "/";
    }

    /** A redirect to the page at a URL. As in Hugo, one that starts with {@code ../} leads from the folder that holds the page. */
    public static @Nullable String redirect(String text, String pageUrl) {
        String folder = SitePaths.parent(pageUrl);
        String rest = text;
        while (rest.startsWith("../")) {
            rest = rest.substring("../".length());
            folder = SitePaths.parent(folder);
        }
        return typed(rest.equals(text) ? text : folder.replace("%", "%25") + rest);
    }

    /** Why a URL cannot be a file in the output, or null if it can. */
    public static @Nullable String flaw(String url) {
        if (url.length() > LONGEST_URL) {
            return "is longer than the limit of " + LONGEST_URL + " characters";
        }
        int bytes = 0;
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (c < ' ') {
                return "holds a control character";
            }
            bytes = c == '/' ? 0 : bytes + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
            if (bytes > LONGEST_NAME_BYTES) {
                return "has a part longer than the " + LONGEST_NAME_BYTES + " bytes that a file's name may have";
            }
        }
        String folded = url.contains("/.") ? Slugs.fold(url) : "";
        return folded.contains("/.git/") || folded.contains("/.sheaf") ? "uses a name that git or Sheaf needs" : null;
    }

    private static String asFolder(String url) {
        return url.endsWith("/") ? url : SitePaths.withoutExtension(url) + "/";
    }

    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }
}
