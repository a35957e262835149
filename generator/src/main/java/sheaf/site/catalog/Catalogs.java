package sheaf.site.catalog;

import java.util.List;
import sheaf.site.content.Content;
import sheaf.site.settings.Settings;

/** The site's catalogs, one for each language. */
public final class Catalogs {
    private final List<Catalog> all;

    public Catalogs(Content content, Settings settings) {
        all = List.of(new Catalog(content, settings));
    }

    /** The catalog of the site's own language, whose pages lie at the root. */
    public Catalog main() {
        return all.get(0);
    }

    /** The main one comes first. */
    public List<Catalog> all() {
        return all;
    }
}
