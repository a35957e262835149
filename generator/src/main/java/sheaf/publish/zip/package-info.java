/** Publishes to a zip file, whose entries carry the record of what was sent. */
@NullMarked
package sheaf.publish.zip;

import org.jspecify.annotations.NullMarked;
