/**
 * Visitors' comments: the format of their files, the folders that those lie in, and which page each belongs to. A file
 * is only ever moved, so no comment is lost unless someone deletes it.
 */
@NullMarked
package sheaf.site.comment;

import org.jspecify.annotations.NullMarked;
