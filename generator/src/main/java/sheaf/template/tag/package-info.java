/** The tags of the template language. {@link sheaf.template.tag.Tag} lists them all. */
@NullMarked
package sheaf.template.tag;

import org.jspecify.annotations.NullMarked;
