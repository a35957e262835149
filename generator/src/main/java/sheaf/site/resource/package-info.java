/** The templates, static files, data, translations and logic of a site and its themes. */
@NullMarked
package sheaf.site.resource;

import org.jspecify.annotations.NullMarked;
