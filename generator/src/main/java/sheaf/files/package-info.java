/**
 * Finds a site's source files, its own and the mounted ones, tells cheaply whether one has changed, and stacks the site's
 * folders on its themes'. It also opens the folders, zips and servers that mounts and publishing name.
 */
@NullMarked
package sheaf.files;

import org.jspecify.annotations.NullMarked;
