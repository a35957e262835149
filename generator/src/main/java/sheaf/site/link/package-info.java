/** Works out what each link leads to, and from that which pages link to a page and which attachments are in use. */
@NullMarked
package sheaf.site.link;

import org.jspecify.annotations.NullMarked;
