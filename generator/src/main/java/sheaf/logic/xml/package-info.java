/** Reads XML into elements that know where they stand. It opens no file and follows no address that a text names. */
@NullMarked
package sheaf.logic.xml;

import org.jspecify.annotations.NullMarked;
