/** The published pages, with their URLs and the folders, tags and lists that hold them. */
@NullMarked
package sheaf.site.catalog;

import org.jspecify.annotations.NullMarked;
