package sheaf.render.page;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Sequence;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.catalog.Listing;

/** One of the site's lists, or a stretch of it, read item by item. */
public record PageList(
        Recorder site, Listing listing, String owner, Function<PageId, Object> view, int offset, int limit)
        implements Sequence {
    /** The view makes an item from a page's id. */
    public PageList(Recorder site, Listing listing, String owner, Function<PageId, Object> view) {
        this(site, listing, owner, view, 0, Integer.MAX_VALUE);
    }

    public PageList window(int start, int length) {
        return new PageList(site, listing, owner, view, start, length);
    }

    @Override
    public @Nullable Object at(int index) {
        Page page = index < limit
                ? site.find(Questions.about(listing).item(), owner, Integer.toString(offset + index))
                : null;
        return page == null ? null : view.apply(page.id());
    }

    @Override
    public int size() {
        return Math.max(0, Math.min(limit, site.ask(Questions.about(listing).size(), owner) - offset));
    }

    @Override
    public boolean isEmpty() {
        return offset == 0 ? site.ask(Questions.about(listing).empty(), owner) : at(0) == null;
    }

    @Override
    public String identity() {
        return listing + " " + offset + " " + limit + " " + owner;
    }
}
