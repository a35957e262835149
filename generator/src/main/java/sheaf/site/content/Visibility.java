package sheaf.site.content;

import org.jspecify.annotations.Nullable;
import sheaf.markup.Hold;

/**
 * Who may see a content file.
 *
 * @param hold why no one may; null if the file may be published
 * @param notebook the one whose readers alone may see it; empty if it is not private
 */
public record Visibility(@Nullable Hold hold, String notebook) {
    public static final Visibility PUBLIC = new Visibility(null, "");

    public boolean isPublic() {
        return hold == null && notebook.isEmpty();
    }

    /** Whether the pages of a notebook may see the file. An empty name stands for the public pages. */
    public boolean isSeenFrom(String reader) {
        return hold == null && (notebook.isEmpty() || notebook.equals(reader));
    }
}
