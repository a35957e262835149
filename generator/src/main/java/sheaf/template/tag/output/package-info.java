/** The tags that write something, such as a URL, an object or rendered markup. */
@NullMarked
package sheaf.template.tag.output;

import org.jspecify.annotations.NullMarked;
