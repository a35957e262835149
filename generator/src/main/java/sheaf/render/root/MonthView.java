package sheaf.render.root;

import java.time.LocalDate;
import java.util.List;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.files.SitePaths;
import sheaf.render.context.PageRender;
import sheaf.render.page.PageView;
import sheaf.site.catalog.Listing;

/** A month of the archive, whose key ends in its year and number. */
public record MonthView(PageRender render, String key) implements FixedFields {
    private static final List<String> NAMES = List.of("year", "month", "date", "url", "posts");

    @Override
    public Object field(String name) {
        int year = Integer.parseInt(SitePaths.name(SitePaths.parent(key)));
        int month = Integer.parseInt(SitePaths.name(key));
        return switch (name) {
            case "year" -> Long.valueOf(year);
            case "month" -> Long.valueOf(month);
            case "date" -> LocalDate.of(year, month, 1);
            case "url" -> render.link(key);
            case "posts" -> PageView.list(render, Listing.ENTRIES, key);
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a month";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "month " + key;
    }
}
