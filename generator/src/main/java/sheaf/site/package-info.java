/**
 * The model of a site. This package has the terms that its sub-packages share: pages, their ids and their URLs. The
 * whole model is a pure function of the settings and of the documents' headers and links.
 */
@NullMarked
package sheaf.site;

import org.jspecify.annotations.NullMarked;
