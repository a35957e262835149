/** The encryption of private pages. The script {@code sheaf/notebook/cipher.js} is its other half. */
@NullMarked
package sheaf.site.seal;

import org.jspecify.annotations.NullMarked;
