package sheaf.render;

import java.time.LocalDate;
import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.files.SitePaths;
import sheaf.site.catalog.Listing;

/** A month of the archive, whose key ends in its year and number. */
record MonthView(PageRender visit, String key) implements Fields {
    private static final List<String> NAMES = List.of("year", "month", "date", "url", "posts");

    @Override
    public Object field(String name) {
        int year = Integer.parseInt(SitePaths.name(SitePaths.parent(key)));
        int month = Integer.parseInt(SitePaths.name(key));
        return switch (name) {
            case "year" -> Long.valueOf(year);
            case "month" -> Long.valueOf(month);
            case "date" -> LocalDate.of(year, month, 1);
            case "url" -> visit.link(key);
            case "posts" -> visit.pages(Listing.ENTRIES, key);
            default -> Missing.VALUE;
        };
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
