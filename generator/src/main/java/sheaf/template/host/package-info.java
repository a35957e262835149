/** What templates need from the program that renders them: their sources, root values, translations and a cache. */
@NullMarked
package sheaf.template.host;

import org.jspecify.annotations.NullMarked;
