/** The pages and attachments of the content folder: where each belongs, and who may see it. */
@NullMarked
package sheaf.site.content;

import org.jspecify.annotations.NullMarked;
