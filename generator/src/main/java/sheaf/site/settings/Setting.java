package sheaf.site.settings;

import java.util.Locale;

/** The keys of {@code site.ini}, each with its default. The manual's table of them is tested against this one. */
public enum Setting {
    TITLE("site", "Notes", "The site's name."),
    DESCRIPTION("site", "", "One sentence for the home page, feeds and link previews."),
    AUTHOR("site", "", "The author named in feeds."),
    BASE_URL("site", "http://localhost/", "Where the site will live, with its subpath if it has one."),
    LANGUAGE("site", "en", "The language of dates and of the theme's words, such as `de` or `pt-BR`."),
    TIMEZONE("site", "UTC", "The zone of dates that have no offset, such as `Europe/Oslo`."),
    THEME("site", "", "One or more folders under `themes/`, laid over the default theme."),
    COMMENTS("site", "no", "Whether pages show comments, and take new ones under `sheaf serve`."),
    PERMALINK("blog", "/{folder}/{slug}/", "The URL of a post. It may also use `{year}`, `{month}` and `{day}`."),
    PAGINATE("blog", "10", "How many posts a page of a list shows."),
    TAXONOMIES("blog", "tags, categories", "The variables whose values get pages and feeds."),
    MATH(
            "markup",
            "browser",
            "Where formulas are typeset: `browser`, `build`, or `off` to leave dollar signs as text."),
    BREAKS("markup", "no", "Whether a single line break in Markdown breaks the line."),
    TYPOGRAPHY("markup", "no", "Whether quotes and dashes in Markdown are made typographic."),
    ENABLED("search", "yes", "Whether the site has search."),
    TARGET("publish", "", "Where `sheaf publish` sends the site, such as `git+origin#gh-pages`.");

    private final String section;
    private final String fallback;
    private final String description;

    Setting(String section, String fallback, String description) {
        this.section = section;
        this.fallback = fallback;
        this.description = description;
    }

    public String section() {
        return section;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fallback() {
        return fallback;
    }

    public String description() {
        return description;
    }
}
