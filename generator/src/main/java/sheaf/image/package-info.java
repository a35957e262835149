/** Reads the sizes of images from their headers, and makes smaller copies. Only the second decodes any pixels. */
@NullMarked
package sheaf.image;

import org.jspecify.annotations.NullMarked;
