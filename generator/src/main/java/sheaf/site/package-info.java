/**
 * The site as a whole: its settings, which pages it has, at which URLs and in which lists, where links lead, and which
 * files it comes to. All of it is a pure function of the documents' headers and links.
 */
@NullMarked
package sheaf.site;

import org.jspecify.annotations.NullMarked;
