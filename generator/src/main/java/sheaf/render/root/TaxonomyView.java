package sheaf.render.root;

import java.util.List;
import java.util.Locale;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.page.PageList;
import sheaf.render.page.TermView;
import sheaf.site.catalog.Listing;

/** A taxonomy, such as tags or categories. */
public record TaxonomyView(PageRender render, String key) implements FixedFields {
    private static final List<String> NAMES = List.of("name", "title", "url", "terms");

    @Override
    public Object field(String name) {
        return switch (name) {
            case "name" -> text();
            case "title" -> text().substring(0, 1).toUpperCase(Locale.ROOT) + text().substring(1);
            case "url" -> render.link(key);
            case "terms" ->
                new PageList(render.site(), Listing.TERMS, key, term -> new TermView(render, term.key(), null));
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a taxonomy";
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
        return render.site().ask(Questions.TITLE, key);
    }
}
