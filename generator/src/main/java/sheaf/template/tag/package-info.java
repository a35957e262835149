/**
 * The tags of the template language. {@link sheaf.template.tag.Tag} lists them all. Loops and the tags that only
 * write output have sub-packages.
 */
@NullMarked
package sheaf.template.tag;

import org.jspecify.annotations.NullMarked;
