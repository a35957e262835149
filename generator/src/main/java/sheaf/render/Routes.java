package sheaf.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Spelling;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.ValueException;
import sheaf.logic.route.RoutePattern;
import sheaf.logic.route.Router;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.catalog.Catalog;
import sheaf.site.link.LinkTarget;
import sheaf.text.Percent;

/** One use of the tag {@code url}. */
record Routes(Recorder site, String name, Map<String, @Nullable Object> parameters) {
    private static final List<String> NAMES =
            List.of("home", "page", "post", "tag", "archive", "feed", "search", "recent", "all", "wanted");

    /** From the site's root. */
    String url() {
        RoutePattern own = site.find(Questions.ROUTE, name);
        return own != null ? own.fill(parameters) : builtIn();
    }

    private String builtIn() {
        return switch (name) {
            case "home" -> Urls.HOME;
            case "page" -> page(required("path"));
            case "post" -> post(required("slug"));
            case "tag" -> Urls.term(Catalog.TAGS, required("name"));
            case "archive" ->
                Missing.isAbsent(parameters.get("month")) ? Urls.ARCHIVE : Urls.month(number("year"), number("month"));
            case "feed" -> Urls.feed(Urls.HOME);
            case "search" -> Urls.SEARCH;
            case "recent" -> Urls.RECENT;
            case "all" -> Urls.ALL;
            case "wanted" -> Urls.WANTED;
            default -> {
                List<String> names = new ArrayList<>(NAMES);
                names.addAll(Router.of(site.ask(Questions.LOGIC)).names());
                throw new ValueException(
                        "there is no route \"" + name + "\"",
                        Spelling.suggest(name, names, "Use one of " + String.join(", ", names) + "."));
            }
        };
    }

    private String page(String path) {
        LinkTarget target = site.ask(Questions.LINK, Urls.HOME, Percent.encode(path));
        if (target.kind() != LinkTarget.Kind.PAGE && target.kind() != LinkTarget.Kind.LOCKED) {
            throw new ValueException(
                    "there is no published page \"" + path + "\"",
                    "Give a path under content/, such as notes/tides.md.");
        }
        return target.url();
    }

    private String post(String slug) {
        Page post = site.find(Questions.POST_NAMED, slug);
        if (post == null) {
            throw new ValueException(
                    "there is no published post with the slug \"" + slug + "\"",
                    "Give the last part of the post's URL.");
        }
        return site.ask(Questions.URL, post.key());
    }

    private String required(String parameter) {
        String value = Values.text(parameters.get(parameter));
        if (value.isEmpty()) {
            throw new ValueException(
                    "the route \"" + name + "\" needs a " + parameter,
                    "Write {% url \"" + name + "\" with " + parameter + "=... %}.");
        }
        return value;
    }

    private int number(String parameter) {
        String text = required(parameter);
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new ValueException("the " + parameter + " cannot be \"" + text + "\"", "Give a whole number.");
        }
    }
}
