package sheaf.render;

import java.util.List;
import java.util.Locale;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.render.fact.Questions;
import sheaf.site.catalog.Listing;

/** A taxonomy, such as tags or categories. */
record TaxonomyView(PageRender visit, String key) implements Fields {
    private static final List<String> NAMES = List.of("name", "title", "url", "terms");

    @Override
    public Object field(String name) {
        return switch (name) {
            case "name" -> text();
            case "title" -> text().substring(0, 1).toUpperCase(Locale.ROOT) + text().substring(1);
            case "url" -> visit.link(key);
            case "terms" ->
                new PageList(visit.site(), Listing.TERMS, key, term -> new TermView(visit, term.key(), null));
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "taxonomy " + key;
    }

    @Override
    public String text() {
        return visit.site().ask(Questions.TITLE, key);
    }
}
