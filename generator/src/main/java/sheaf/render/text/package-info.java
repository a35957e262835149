/** Renders a page's stored sections and chunks, and fills in their links, images, embeds and components. */
@NullMarked
package sheaf.render.text;

import org.jspecify.annotations.NullMarked;
