package sheaf.render.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.site.Term;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/** A private page's tag. It has no page or feed, so its link filters the notebook by it. */
record PrivateTermView(Term term) implements Fields {
    private static final List<String> NAMES = List.of("name", "slug", "url", "feed_url", "taxonomy", "posts");

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "name" -> term.name();
            case "slug" -> Slugs.spelledOut(term.name());
            case "url" -> "#notebook:" + Percent.encode(term.name());
            case "feed_url" -> null;
            case "taxonomy" -> term.taxonomy();
            case "posts" -> List.of();
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "private term " + term.taxonomy() + "/" + term.name();
    }

    @Override
    public String text() {
        return term.name();
    }
}
