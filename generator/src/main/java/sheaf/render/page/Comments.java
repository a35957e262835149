package sheaf.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.expression.Values;
import sheaf.expression.host.Sequence;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.site.comment.Discussion;
import sheaf.site.comment.Shown;
import sheaf.site.settings.Commenting;

/** What templates see of comments. A site that has them off asks nothing more than whether it has. */
public record Comments(PageRender render) {
    public static final String FORM = "form.comment";

    private static final String VARIABLE = "comments";

    /** The approved comments of a page, from the oldest. */
    List<Object> on(String key) {
        Discussion discussion = render.site().find(Questions.COMMENTS, key);
        if (discussion == null || isHidden(key)) {
            return List.of();
        }
        discussion.warnings().forEach(render.site()::warn);
        return discussion.comments().stream().map(this::view).toList();
    }

    /** The newest of the site, found as they are read, so that a page depends only on those that it shows. */
    public Sequence recent() {
        return new Sequence() {
            @Override
            public @Nullable Object at(int index) {
                List<Shown> first = newest(index + 1L);
                return index < first.size() ? view(first.get(index)) : null;
            }

            @Override
            public int size() {
                return newest(Long.MAX_VALUE).size();
            }

            @Override
            public String identity() {
                return "recent comments";
            }
        };
    }

    /** Null unless shown at the page's own URL, since the form posts to the URL that shows it. */
    @Nullable
    Object form(String key) {
        return areTaken(key) && render.isOwn(key) ? render.logic().forms().field(FORM) : null;
    }

    /** Whether a visitor can send a comment to a page. */
    public boolean areTaken(String key) {
        return render.site().ask(Questions.COMMENTING) == Commenting.TAKEN
                && render.site().ask(Questions.MAY_HAVE_COMMENTS, key)
                && !isHidden(key)
                && !variable(key).equals("closed");
    }

    private List<Shown> newest(long count) {
        List<Shown> found = new ArrayList<>();
        for (int index = 0; found.size() < count; index++) {
            Shown next = render.site().find(Questions.RECENT_COMMENT, "", Integer.toString(index));
            if (next == null) {
                break;
            } else if (!isHidden(next.page())) {
                found.add(next);
            }
        }
        return found;
    }

    private boolean isHidden(String key) {
        return List.of("false", "no", "off").contains(variable(key));
    }

    private String variable(String key) {
        return Values.text(render.site().find(Questions.VARIABLE, key, VARIABLE))
                .toLowerCase(Locale.ROOT);
    }

    private Object view(Shown shown) {
        return new CommentView(render, shown);
    }
}
