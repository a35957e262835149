package sheaf.render.root;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.FixedFields;
import sheaf.expression.host.Missing;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.page.PageList;
import sheaf.render.page.PageView;
import sheaf.site.Urls;
import sheaf.site.catalog.Listing;
import sheaf.site.plan.Plan;

/** One page of a list, counted from 1. */
public record Paginator(PageRender render, String key, int number) implements FixedFields {
    private static final List<String> NAMES = List.of("posts", "number", "count", "previous_url", "next_url");

    @Override
    public @Nullable Object field(String name) {
        // The two numbers prove nothing, since the theme puts them in every later page's title.
        if (number > 1 && !name.equals("number") && !name.equals("count")) {
            render.noteLaterPage();
        }
        return switch (name) {
            case "posts" -> entries(number);
            case "number" -> Long.valueOf(number);
            case "count" ->
                Long.valueOf(Plan.pageCount(
                        PageView.list(render, Listing.ENTRIES, key).size(), pageSize()));
            case "previous_url" -> number > 1 ? link(number - 1) : null;
            case "next_url" -> entries(number + 1).isEmpty() ? null : link(number + 1);
            default -> Missing.VALUE;
        };
    }

    @Override
    public String noun() {
        return "a paginator";
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "paginator " + number + " " + key;
    }

    private PageList entries(int page) {
        int size = pageSize();
        return PageView.list(render, Listing.ENTRIES, key).window((page - 1) * size, size);
    }

    private int pageSize() {
        return Plan.pageSize(
                render.site().ask(Questions.KIND, key), render.site().ask(Questions.PAGINATE));
    }

    private String link(int page) {
        return render.link(Urls.numbered(render.site().ask(Questions.URL, key), page));
    }
}
