package sheaf.site.settings;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import sheaf.diagnostic.Position;
import sheaf.markup.source.MarkupOptions;
import sheaf.text.Digest;

/**
 * What {@code site.ini} says, checked and with defaults filled in.
 *
 * @param themes each theme's name, with where it is named
 * @param markup without the names of templates, which {@code Resources} adds
 * @param free the section {@code [settings]}, which only templates read
 */
public record Settings(
        String title,
        String description,
        String author,
        BaseUrl base,
        Locale language,
        ZoneId zone,
        Map<String, Position> themes,
        String permalink,
        int paginate,
        List<String> taxonomies,
        boolean search,
        Commenting comments,
        MarkupOptions markup,
        Map<String, String> free) {

    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

    public Settings at(BaseUrl otherBase) {
        return with(otherBase, comments);
    }

    /** For a server, which can take comments. */
    public Settings served() {
        return comments == Commenting.OFF ? this : with(base, Commenting.TAKEN);
    }

    private Settings with(BaseUrl otherBase, Commenting otherComments) {
        return new Settings(
                title,
                description,
                author,
                otherBase,
                language,
                zone,
                themes,
                permalink,
                paginate,
                taxonomies,
                search,
                otherComments,
                markup,
                free);
    }

    /** Covers the settings that decide which pages and files there are. */
    public long structureDigest() {
        return Digest.of(String.join(
                "\n",
                title,
                language.toLanguageTag(),
                permalink,
                paginate + " " + search,
                String.join(",", taxonomies)));
    }

    /** The value of HTML's {@code dir} attribute. */
    public String direction() {
        return RIGHT_TO_LEFT.contains(language.getLanguage()) ? "rtl" : "ltr";
    }
}
