package sheaf.render.fact;

import org.jspecify.annotations.Nullable;

/** A visitor who may edit the site. What is rendered for one is never stored. */
public interface Author {
    /** The permission that such a visitor has. */
    String PERMISSION = "edit";

    /**
     * Where to write a page that a link names and the site lacks; null if it cannot be written.
     *
     * @param folder that of the file which holds the link, from the content's root
     */
    @Nullable
    String creationUrl(String folder, String name);
}
